import { quote, refuse } from '../../base/diagnostics.js'
import { isMissingValue } from './numbers.js'
import type { Table } from './table.js'

const yearLast = /^(\d{1,2})([./-])(\d{1,2})\2(\d{4}|\d{2})(?=\s|$)(.*)/

/** Reads a column as unambiguous dates. It refuses `01/02/2024` if no cell shows whether the day or month is first. */
export function datesIn({ file, rows }: Table, column: string): unknown[] {
  const parts = rows.map(({ cells }) => yearLast.exec(String(cells[column])))
  const isDayFirst = parts.some((date) => Number(date?.[1]) > 12 || date?.[2] === '.')
  const isMonthFirst = parts.some((date) => Number(date?.[3]) > 12)
  return rows.map(({ cells, line }, index) => {
    const cell = cells[column] ?? ''
    if (typeof cell !== 'string' || isMissingValue(cell)) return typeof cell === 'string' ? null : cell
    const [, first, , second = '', year = '', time = ''] = parts[index] ?? []
    const fail = (problem: string) =>
      refuse(`${quote(cell)} in the column ${quote(column)} ${problem}. Write dates as 2026-12-31.`, { file, line })
    if (first && isDayFirst === isMonthFirst) fail('could have the day or the month first')
    const [month = '', day = ''] = isDayFirst ? [second, first] : [first, second]
    const date = first ? `${year.padStart(4, '20')}-${month.padStart(2, '0')}-${day.padStart(2, '0')}${time}` : cell
    // Date.parse reads "45292", a spreadsheet's day number, as a year.
    return Number.isNaN(Date.parse(date)) || /^\d{5,}$/.test(date) ? fail('is not a date') : date
  })
}
