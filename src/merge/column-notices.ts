import { quote } from '../base/diagnostics.js'
import type { Settings } from '../options/settings.js'
import { snakeCase } from '../source/data.js'
import type { Table } from '../source/table/table.js'
import { filledCells, findColumn, squeezed } from './columns.js'

type Options = Pick<Settings, 'attachments' | 'cc' | 'bcc'>

/** Other merge tools act on columns with these names. Here an option must name the column. */
const optionsByColumn: [keyof Options, RegExp][] = [
  ['attachments', /^(file|pdf)?attach(ments?|ed)?(files?|paths?|names?)?\d*$/],
  ['cc', /^cc(e?mails?)?(address(es)?)?\d*$/],
  ['bcc', /^bcc(e?mails?)?(address(es)?)?\d*$/],
]

function overrideNotices(table: Table): string[] {
  return Object.entries({ subject: 'subject', from: 'sender' }).flatMap(([option, header]) => {
    const column = findColumn(table, option)
    if (!column || filledCells(table, column).length === 0) return []
    return `The column ${quote(column)} sets the ${header} of each row that fills it, and overrides the ${option} option. If it means something else, rename it.`
  })
}

function unusedNotices(table: Table, options: Options): string[] {
  return table.columns.flatMap((column) => {
    const [option] = optionsByColumn.find(([, pattern]) => pattern.test(squeezed(column))) ?? []
    if (!option) return []
    // In a Mailchimp export, CC is a country code.
    const hasContent = filledCells(table, column).some((cell) => option === 'attachments' || cell.includes('@'))
    const tags = String(options[option] ?? '').match(/\{[{%][^}]*/g) ?? []
    if (!hasContent || tags.some((tag) => tag.includes(column) || tag.includes(snakeCase(column)))) return []
    const [effect, folder] = option === 'attachments' ? ['attaches no file', 'files/'] : ['sends no copy', '']
    return `The column ${quote(column)} is not used, and ${effect}. To use it, set ${option} to "${folder}{{ ${snakeCase(column)} }}".`
  })
}

/** Advice on columns that do more, or less, than the list's author may expect. */
export function columnNotices(table: Table, options: Options): string[] {
  return [...overrideNotices(table), ...unusedNotices(table, options)]
}
