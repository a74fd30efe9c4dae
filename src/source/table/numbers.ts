import { quote, refuse } from '../../base/diagnostics.js'
import { lazy } from '../../base/memo.js'
import type { Table } from './table.js'

const figure =
  /^(?<open>\()?(?<sign>[-+−])?\s?(?:\p{Sc}\s?)?(?<lateSign>-)?(?<digits>\d[\d.,'’\s]*|[.,]\d+)(?<exponent>e[-+]?\d+)?\s?(?:%|\p{Sc})?\)?$/iu
const absent = /^(|-|–|—|n\/?a|#n\/a|null|nan|none)$/i

export function isMissingValue(cell: string): boolean {
  return absent.test(cell)
}

/** Whether a cell reads as an amount, with or without a sign, separators, a currency or a percent sign. */
export function looksNumeric(cell: string): boolean {
  return figure.test(cell)
}

type Mark = '.' | ','

const spellings: Record<Mark, RegExp> = {
  '.': /^(\d*|[1-9]\d{0,2}(,\d{2,3})*,\d{3})(\.\d+)?$/,
  ',': /^(\d*|[1-9]\d{0,2}(\.\d{3})+)(,\d+)?$/,
}

function digitsOf(cell: unknown): string | undefined {
  return typeof cell === 'string' ? figure.exec(cell)?.groups?.digits?.replace(/['’\s]/g, '') : undefined
}

/** The decimal marks under which a figure is well formed. `1,234` is under both. */
function marksFor(digits: string): Mark[] {
  return (['.', ','] as const).filter((mark) => spellings[mark].test(digits))
}

/** The decimal mark that the unambiguous figures among the cells agree on. */
function evidence(cells: unknown[]): Mark | undefined {
  const marks = new Set(
    cells.map((cell) => marksFor(digitsOf(cell) ?? '')).flatMap((possible) => (possible.length === 1 ? possible : [])),
  )
  return marks.size === 1 ? [...marks][0] : undefined
}

/** Reads one amount, or says what is wrong with it. */
function readAmount(text: string, delimiter: string, knownMark: () => Mark | undefined): number | string {
  const digits = digitsOf(text)
  const possible = digits === undefined ? [] : marksFor(digits)
  if (!digits || possible.length === 0) return 'is not a number. Correct it'
  // Where commas separate cells, or a point stands in a file with no semicolons, the decimal mark is a point.
  const customary = delimiter === ',' || (delimiter !== ';' && digits.includes('.')) ? '.' : undefined
  const decimal = possible.length === 1 || !/[.,]/.test(digits) ? possible[0] : (knownMark() ?? customary)
  if (!decimal)
    return 'could have a decimal mark or a thousands separator. Save the numbers without separators, or with another count of decimals'
  const { open, sign = '+', lateSign, exponent = '' } = figure.exec(text)?.groups ?? {}
  const size = Number(digits.replaceAll(decimal === '.' ? ',' : '.', '').replace(',', '.') + exponent)
  return open || lateSign || sign !== '+' ? -size : size
}

const allCells = ({ rows }: Table) => rows.flatMap(({ cells }) => Object.values(cells))

/** Reads a column as numbers, and refuses a cell that could be two. */
export function numbersIn(table: Table, column: string): (number | null)[] {
  const { file, rows, delimiter = ',' } = table
  const mark = lazy(() => evidence(rows.map(({ cells }) => cells[column])) ?? evidence(allCells(table)))
  return rows.map(({ cells, line }) => {
    const cell = cells[column] ?? ''
    if (typeof cell === 'number') return cell
    const amount = isMissingValue(String(cell)) ? null : readAmount(String(cell), delimiter, mark)
    return typeof amount === 'string'
      ? refuse(`${quote(String(cell))} in the column ${quote(column)} ${amount}.`, { file, line })
      : amount
  })
}

/** Returns a reader for single values, which spells numbers as the table that they came from does. */
export function amountReader(table: Table | undefined): (value: unknown) => number {
  const mark = lazy(() => table && evidence(allCells(table)))
  return (value) => {
    const amount = typeof value === 'number' ? value : readAmount(String(value ?? ''), table?.delimiter ?? ',', mark)
    return typeof amount === 'string' ? refuse(`${quote(String(value ?? ''))} ${amount}.`) : amount
  }
}
