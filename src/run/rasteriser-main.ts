import { drawChart } from '../charts/kinds.js'
import { serveJobs } from '../images/raster/child.js'

/** The entry point of the rasteriser's child process. */
export function main(): void {
  serveJobs(drawChart)
}
