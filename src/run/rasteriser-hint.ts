import { chartLanguages } from '../charts/kinds.js'

const svgOrChart = new RegExp(`\\.svg|<svg|^(\`\`\`|~~~) *(${chartLanguages.join('|')})`, 'm')

/** A cheap guess, made before parsing. It only decides when the rasteriser starts, so a wrong guess changes no mail. */
export function mayNeedRasteriser(source: string): boolean {
  return svgOrChart.test(source)
}
