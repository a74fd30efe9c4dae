import { CsvError, parse } from 'csv-parse/sync'
import { messageOf, quote, refuse } from '../../base/diagnostics.js'
import { limits } from '../../base/limits.js'
import type { Problems } from '../../base/problems.js'
import { looksNumeric } from './numbers.js'
import type { Table } from './table.js'

interface Row {
  cells: string[]
  line: number
}

const delimiterNames: Record<string, string> = { '\t': 'tabs', ';': 'semicolons', ',': 'commas', '|': 'bars' }
const filled = ({ cells }: Row) => cells.filter(Boolean).length

function readRows(text: string, delimiter: string, to = -1, trimsRight = true): Row[] {
  const rows: Row[] = []
  let line = 1
  const onRecord = (record: string[], { lines }: { lines: number }) => {
    if (rows.length > limits.dataRows || record.length > limits.dataColumns) {
      refuse(`This file has more than the limit of ${limits.dataRows} rows or ${limits.dataColumns} columns. Split it.`)
    }
    const cells = record.map((cell) => cell.trim())
    if (cells.some(Boolean)) rows.push({ cells, line })
    line = lines + 1
    return null
  }
  // Trimming lets a quoted cell follow ", ". It would also swallow the tabs of empty cells.
  const options = {
    delimiter,
    record_delimiter: '\n',
    relax_column_count: true,
    relax_quotes: true,
    ltrim: delimiter !== '\t',
    to_line: to,
  }
  try {
    parse(text, { ...options, rtrim: options.ltrim && trimsRight, on_record: onRecord })
  } catch (error) {
    // A cell such as `"Big" Ben` is readable only without trimming.
    if (trimsRight && error instanceof CsvError) return readRows(text, delimiter, to, false)
    throw error instanceof CsvError ? Object.assign(error, { line }) : error
  }
  return rows
}

/** The commonest number of cells in a row, and the share of rows that have it. */
function shapeOf(rows: Row[]): { width: number; share: number } {
  const counts = new Map<number, number>()
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1)
  const [width = 0, count = 0] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? []
  return { width, share: count / (rows.length || 1) }
}

function detectDelimiter(text: string, file: string): string {
  const candidates = Object.keys(delimiterNames).flatMap((delimiter) => {
    try {
      const rows = text.includes(delimiter) ? readRows(text, delimiter, 200) : []
      const shape = shapeOf(rows)
      // Require a header of words, so that decimal commas in the rows below are not taken for the delimiter.
      const hasHeader = rows
        .slice(0, 5)
        .some(({ cells }) => cells.length > 1 && !cells.every((cell) => /^\d|\d$/.test(cell)))
      return hasHeader ? { delimiter, score: Number(shape.width > 1) + shape.share, width: shape.width } : []
    } catch {
      return []
    }
  })
  const [best, runnerUp] = candidates.sort((a, b) => b.score - a.score)
  const commasAreDecimal = runnerUp?.delimiter === ',' && !/\D,|,\D/.test(text.slice(text.indexOf('\n'), 20_000))
  if (
    best &&
    runnerUp?.score === best.score &&
    best.width > 1 &&
    best.width <= runnerUp.width &&
    best.delimiter !== '\t' &&
    !commasAreDecimal
  ) {
    refuse(
      `Both ${delimiterNames[best.delimiter]} and ${delimiterNames[runnerUp.delimiter]} could separate these cells. Say which in a first line, such as sep=${best.delimiter}`,
      { file, line: 1 },
    )
  }
  return best?.delimiter ?? (/\.(tsv|tab)$/i.test(file) ? '\t' : ',')
}

/** Counts the rows above the header: a title, a date, a comment. */
function titleRows(rows: Row[]): number {
  const { width } = shapeOf(rows)
  const widest = rows.slice(0, 20).reduce((max, row) => Math.max(max, filled(row)), 0)
  const isTitle = (row: Row, next: Row | undefined) => {
    // A lone address is a row of a list that has no header, and must not vanish as a title.
    if (!next || /^\S+@\S+$/.test(row.cells[0] ?? '')) return false
    const standsApart = next.line > row.line + 1
    const nextIsWords = !next.cells.some((cell) => looksNumeric(cell) || cell.includes('@'))
    if (widest === 1) return standsApart && nextIsWords && row === rows[0]
    if (filled(row) === 1 && row.cells[0]) return nextIsWords || standsApart || widest > 2 || filled(next) === 1
    return row.cells.length < width && standsApart && nextIsWords
  }
  return rows.findIndex((row, index) => !isTitle(row, rows[index + 1]))
}

function readColumns(header: Row, body: Row[], file: string): string[] {
  const columns = header.cells.map((name) => name.replace(/\s+/g, ' '))
  // Spreadsheets save the empty columns that were once formatted.
  while (columns.at(-1) === '' && body.every(({ cells }) => !cells[columns.length - 1])) columns.pop()
  // Mailchimp writes some columns twice. With the same cells in both, it does not matter which is read.
  const repeated = columns.find((name, index) => {
    const first = columns.indexOf(name)
    return first !== index && (body.length === 0 || body.some(({ cells }) => cells[first] !== cells[index]))
  })
  if (repeated === undefined) return columns
  return refuse(
    repeated
      ? `Two columns are named ${quote(repeated)}. Rename one.`
      : 'Several columns have no name. Name them in the header row.',
    { file, line: header.line },
  )
}

/** Reads CSV or TSV as spreadsheets save it. Cells stay text. */
export function parseCsv(saved: string, file: string, problems: Problems): Table {
  const [hint = '', hinted] = /^"?sep=(.)"?.*/i.exec(saved) ?? []
  const text = saved.slice(hint.length)
  const delimiter = hinted ?? detectDelimiter(text, file)
  let rows: Row[]
  try {
    rows = readRows(text, delimiter)
  } catch (error) {
    if (!(error instanceof CsvError)) refuse(messageOf(error), { file })
    refuse('A quoted cell here is never closed. End it with ", and double any quote inside it.', {
      file,
      line: Number(error.line),
    })
  }
  const [header, ...body] = rows.slice(titleRows(rows))
  if (!header) refuse('This file is empty. It needs a header row that names its columns.', { file })
  const columns = readColumns(header, body, file)
  const records = body.map(({ cells, line }) => {
    if (cells.slice(columns.length).some(Boolean)) {
      const cause =
        delimiter === ','
          ? 'a comma, such as a decimal comma'
          : `one of the ${delimiterNames[delimiter] ?? 'separators'}`
      refuse(
        `This row has ${cells.length} cells, but the header has ${columns.length}. Put double quotes around any value that holds ${cause}.`,
        { file, line },
      )
    }
    if (cells.length < columns.length) {
      problems.warn(
        `This row has ${cells.length} of ${columns.length} cells, so its last cells are treated as empty. Complete it, or remove it.`,
        { file, line },
      )
    }
    return { cells: Object.fromEntries(columns.map((name, index) => [name, cells[index] ?? ''])), line }
  })
  return { file, columns: [...new Set(columns)], rows: records, delimiter }
}
