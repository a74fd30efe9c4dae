import type { Mapping } from '../base/mapping.js'

export interface Pie {
  kind: 'pie'
  title: string
  slices: { label: string; value: number }[]
  showsValues: boolean
}

/** A chart with all of its data, ready to be drawn with no access to any file. */
export type Chart = Pie | { kind: 'mermaid'; source: string; diagram: string } | { kind: 'vega-lite'; spec: Mapping }

export function isChartLanguage(language: string): boolean {
  return /^(mermaid|vega-?lite)$/.test(language)
}
