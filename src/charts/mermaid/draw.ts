import type { ChartSvg } from '../../images/chart.js'
import type { Pie } from './pie.js'

export type MermaidSpec = { pie: Pie } | { diagram: string }

/** A pie chart is drawn without beautiful-mermaid, so each of the two loads only when it is needed. */
export async function draw(spec: MermaidSpec): Promise<ChartSvg> {
  const svg =
    'pie' in spec
      ? (await import('./draw-pie.js')).drawPie(spec.pie)
      : (await import('./draw-diagram.js')).drawMermaid(spec.diagram)
  return { svg, warnings: [] }
}
