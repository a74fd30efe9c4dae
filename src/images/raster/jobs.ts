import type { Chart } from '../../charts/chart.js'
import type { Conversion } from './convert.js'
import { loadResvg, type SvgJob } from './resvg.js'

/** The work that runs in the child process, where a panic or a hang can be survived. */
export const jobs = {
  async draw(job: SvgJob) {
    return (await loadResvg()).draw(job)
  },

  async bounds(job: SvgJob) {
    const box = (await loadResvg()).bounds(job)
    return box && { x: box.x, y: box.y, width: box.width, height: box.height }
  },

  async convert(conversion: Conversion) {
    return (await import('./convert.js')).convert(conversion)
  },

  async chart({ chart, width }: { chart: Chart; width: number }): Promise<{ svg: string; warnings: string[] }> {
    if (chart.kind === 'vega-lite')
      return (await import('../../charts/vega-lite/draw.js')).drawVegaLite(chart.spec, width)
    if (chart.kind === 'pie')
      return { svg: (await import('../../charts/mermaid/draw-pie.js')).drawPie(chart), warnings: [] }
    return { svg: (await import('../../charts/mermaid/draw.js')).drawMermaid(chart.diagram), warnings: [] }
  },
}

export type Jobs = typeof jobs
export type Answer = { result: unknown } | { failure: string }
