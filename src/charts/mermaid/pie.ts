import type { Pie } from '../chart.js'
import { type NotUnderstood, unshield } from './dialect.js'

export function readPie(lines: string[], title: string): Pie | NotUnderstood {
  const pie: Pie = { kind: 'pie', title, slices: [], showsValues: false }
  for (const line of lines) {
    const [, showData, rest = ''] = /^(?:pie\b\s*)?(showData\b)?\s*(.*)$/.exec(line) ?? []
    const [, , label, value] = /^(["'])(.*)\1\s*:\s*(\d*\.?\d+)$/.exec(rest) ?? []
    pie.showsValues ||= Boolean(showData)
    if (label !== undefined) pie.slices.push({ label: unshield(label), value: Number(value) })
    else if (rest && !/^title\s/.test(rest)) return { line }
  }
  return pie.slices.some(({ value }) => value > 0) ? pie : { line: lines[0] ?? '' }
}
