import { setImmediate } from 'node:timers/promises'
import { Absent, describe, isError, refuse, refuseEvenIfAbsent } from '../base/diagnostics.js'
import { Problems } from '../base/problems.js'
import { readOneMailbox } from '../mail/addresses.js'
import { newMessageId } from '../mail/compose.js'
import type { Message } from '../mail/message.js'
import { noSender, type Parties } from '../mail/parties.js'
import type { Recipient } from '../mail/recipients.js'
import { callHook } from '../source/fetch-text.js'
import type { Source } from '../source/source.js'
import { readTable, type Table, tableFrom } from '../source/table/table.js'
import { type Composer, openComposer } from './compose.js'
import type { Job } from './job.js'
import { openRenderer, type Rendered, type Renderer } from './render/renderer.js'
import type { Spool } from './spool.js'

/** One message of a mailing, before it is built. */
export interface Letter {
  parties: Parties
  messageId: string
  recipient: Recipient | undefined
  /** Gives the message as it was checked. */
  checked?: () => Message
}

export interface Built {
  content: Rendered
  message: Message
}

/** One message, or one for each row of a merge. */
export interface Mailing {
  letters: Letter[]
  source: Source
  renderer: Renderer
  composer: Composer
  build(letter: Letter, problems: Problems): Promise<Built>
}

/** Past this many, more rows would only add noise. */
const mostProblems = 50

async function readRows({
  settings,
  host,
  files,
  problems,
  discretion,
}: Job): Promise<{ table?: Table; rows: (Recipient | undefined)[] }> {
  const { recipients, shard } = settings
  if (!recipients)
    return shard ? refuse('shard is set, but there are no recipients to share. Set recipients.') : { rows: [undefined] }
  const { readRecipients, shardFilter } = await import('../mail/recipients.js')
  const given = host.extensions?.recipients?.map((row) => (typeof row === 'string' ? { email: row } : row))
  const read = async () =>
    given ? tableFrom(given, 'recipients') : readTable(files.named('recipients', recipients), files, problems)
  const table = await read().catch(refuseEvenIfAbsent)
  const all = readRecipients(table, problems)
  discretion.hide(all.map(({ to }) => to.address))
  const rows = shard ? all.filter(shardFilter(shard)) : all
  const { subject, from } = host.extensions ?? {}

  for (const row of subject || from ? rows : []) {
    row.subject ??= subject && (await callHook('subject', row.label, () => subject(row.values)))
    row.from ??= from && readOneMailbox('from', String(await callHook('from', row.label, () => from(row.values))))
  }
  return { table, rows }
}

export async function openMailing(job: Job, source: Source, parties: Parties): Promise<Mailing> {
  const { settings, problems } = job

  const { table, rows } = await readRows(job)
  const renderer = await openRenderer(job, source, table)
  const composer = await openComposer(job)
  const letters = rows.map((recipient) => {
    const own = recipient
      ? {
          ...parties,
          to: [recipient.to],
          from: recipient.from ?? parties.from,
          replyTo: recipient.replyTo ? [recipient.replyTo] : parties.replyTo,
        }
      : parties
    if (recipient && !own.from && !settings.from && !settings.dryRun) problems.error(noSender)
    return { parties: own, recipient, messageId: composer.messageId ?? newMessageId(own.from) }
  })
  return {
    letters,
    source,
    renderer,
    composer,
    async build({ recipient, parties: own, messageId }, ownProblems) {
      const content = await renderer.render(recipient ?? {}, ownProblems)
      return { content, message: composer.compose(content, own, messageId, ownProblems) }
    },
  }
}

/** Builds every message once, so that no mistake is found after the first has gone. Returns the first. */
export async function checkAll(
  { letters, build }: Mailing,
  { problems, host, studio }: Job,
  spool: Spool | undefined,
): Promise<Built | undefined> {
  const known = new Set(problems.all.map(describe))
  let first: Built | undefined
  for (const [index, letter] of letters.entries()) {
    if (known.size > mostProblems && problems.failed) break
    if (host.signal?.aborted) refuse('The run was cancelled before anything was sent.')
    const own = new Problems()
    const built = await build(letter, own).catch((error: unknown) => {
      // Only the source as a whole can be empty in a way that if-empty may skip.
      if (index === 0 && error instanceof Absent) throw error
      return own.record(error)
    })
    if (index === 0) first = built
    else letter.checked = built && spool?.keep(built.message)
    for (const diagnostic of own.all.filter((found) => !known.has(describe(found)))) {
      known.add(describe(diagnostic))
      const namesRow = letter.recipient && (index > 0 || isError(diagnostic))
      problems.add(
        namesRow
          ? { ...diagnostic, message: `${diagnostic.message} (First met for ${letter.recipient?.label}.)` }
          : diagnostic,
      )
    }
    if (index % 50 === 49) {
      studio.restIfIdle()
      // Awaiting alone would never let a signal in.
      await setImmediate()
    }
  }
  return first
}
