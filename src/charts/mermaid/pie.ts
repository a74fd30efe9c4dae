import { type NotUnderstood, unshield } from './dialect.js'

export interface Pie {
  title: string
  slices: { label: string; value: number }[]
  showsValues: boolean
}

export function readPie(lines: string[], title: string): Pie | NotUnderstood {
  const pie: Pie = { title, slices: [], showsValues: false }
  for (const line of lines) {
    const [, showData, rest = ''] = /^(?:pie\b\s*)?(showData\b)?\s*(.*)$/.exec(line) ?? []
    const [, , label, value] = /^(["'])(.*)\1\s*:\s*(\d*\.?\d+)$/.exec(rest) ?? []
    pie.showsValues ||= Boolean(showData)
    if (label !== undefined) pie.slices.push({ label: unshield(label), value: Number(value) })
    else if (rest && !/^title\s/.test(rest)) return { line }
  }
  return pie.slices.some(({ value }) => value > 0) ? pie : { line: lines[0] ?? '' }
}
