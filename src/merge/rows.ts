import { rethrowAsRequired } from '../base/diagnostics.js'
import type { Problems } from '../base/problems.js'
import type { AddressMasker } from '../mail/address-masker.js'
import { readOneMailbox } from '../mail/addresses.js'
import { callHook } from '../options/call-hook.js'
import type { Extensions } from '../options/hooks.js'
import type { Settings } from '../options/settings.js'
import type { Files } from '../source/files.js'
import { readTable, type Table, tableFrom } from '../source/table/table.js'
import type { LeftOut, RowFilter } from './left-out.js'
import { type Recipient, readRecipients, shardFilter } from './recipients.js'

export interface RowsContext {
  settings: Pick<Settings, 'shard'>
  files: Files
  problems: Problems
  masker: AddressMasker
  extensions: Pick<Extensions, 'subject' | 'from'>
}

type List = NonNullable<Settings['recipients']>

async function readList(list: List, { files, problems }: RowsContext): Promise<Table> {
  if (typeof list === 'string') return readTable(files.named('recipients', list), files, problems)
  return tableFrom(
    list.map((row) => (typeof row === 'string' ? { email: row } : row)),
    'recipients',
  )
}

async function chooseFilter(_table: Table, _context: RowsContext): Promise<RowFilter | undefined> {
  return undefined
}

/** Reads the list of a merge, and the rows of it that this run sends to. */
export async function readRows(
  list: List,
  context: RowsContext,
): Promise<{ table: Table; rows: Recipient[]; leftOut: LeftOut[] }> {
  const { settings, problems, masker, extensions } = context
  const table = await readList(list, context).catch(rethrowAsRequired)
  const { recipients: all, leftOut } = readRecipients(table, await chooseFilter(table, context), problems)
  masker.hide(all.map(({ to }) => to.address))
  const rows = settings.shard ? all.filter(shardFilter(settings.shard)) : all
  const { subject, from } = extensions
  for (const row of subject || from ? rows : []) {
    row.subject ??= subject && (await callHook('subject', row.label, () => subject(row.values)))
    row.from ??= from && readOneMailbox('from', String(await callHook('from', row.label, () => from(row.values))))
  }
  return { table, rows, leftOut }
}
