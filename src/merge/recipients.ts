import { createHash } from 'node:crypto'
import { MissingInputError, type Place, quote, refuse } from '../base/diagnostics.js'
import { limits } from '../base/limits.js'
import { readLocale } from '../base/locale.js'
import type { Mapping } from '../base/mapping.js'
import type { Problems } from '../base/problems.js'
import { type Mailbox, maskAddress, parseMailbox, readOneMailbox } from '../mail/addresses.js'
import { recordsOf, snakeCase } from '../source/data.js'
import { cellText, type Table } from '../source/table/table.js'
import { countReasons, type LeftOut, type RowFilter } from './left-out.js'

/** One row of a merge. */
export interface Recipient {
  to: Mailbox
  values: Mapping
  subject: string | undefined
  locale: string | undefined
  from: Mailbox | undefined
  replyTo: Mailbox | undefined
  /** Names the row in a message without giving its address. */
  label: string
}

const addressNames = ['email', 'emailaddress', 'mail', 'mailaddress', 'to', 'recipient']
const squeezed = (column: string) => snakeCase(column).replaceAll('_', '')

function addressColumn({ columns, rows, file }: Table): string {
  const named = addressNames.map((name) => columns.find((column) => squeezed(column) === name)).find(Boolean)
  if (named) return named
  if (columns.some((column) => column.includes('@')))
    refuse('The first row holds an address, not column names. Add a header row with an "email" column.', {
      file,
      line: 1,
    })
  const likely = columns.filter(
    (column) =>
      !/^(from|replyto|cc|bcc)$/.test(squeezed(column)) &&
      rows.some(({ cells }) => parseMailbox(cellText(cells[column]))),
  )
  const [only, other] = likely.filter((column) => /mail|courriel|correo|addr/i.test(column))
  if (only && !other) return only
  return refuse(
    `No column is clearly the recipient's address. Rename the right one to "email"; the columns are ${columns.join(', ')}.`,
    { file },
  )
}

export function readRecipients(
  table: Table,
  filter: RowFilter | undefined,
  problems: Problems,
): { recipients: Recipient[]; leftOut: LeftOut[] } {
  const { file, rows, columns } = table
  if (rows.length === 0)
    throw new MissingInputError('There are no recipients in this list. Check the step that writes it.', { file })
  if (rows.length > limits.recipients)
    refuse(`This list has ${rows.length} rows, over the limit of ${limits.recipients}. Split it.`, { file })
  const addresses = addressColumn(table)
  const [subject, locale, from, replyTo] = ['subject', 'locale', 'from', 'replyto'].map((name) =>
    columns.find((column) => squeezed(column) === name),
  )
  const firstSeen = new Map<string, string>()
  const reasons: string[] = []
  const recipients = recordsOf(table).flatMap((values, index) => {
    const place: Place = { file, line: rows[index]?.line }
    const label = place.line ? `line ${place.line}` : `row ${index + 1}`
    const reason = filter?.(values, place)
    if (reason) {
      reasons.push(reason)
      return []
    }
    const cell = (column: string | undefined) => (column && cellText(values[column]).trim()) || undefined
    const read = <Value>(column: string | undefined, parse: (typed: string) => Value) => {
      const typed = cell(column)
      return typed ? problems.attempt(() => parse(typed), place) : undefined
    }
    const typed = cell(addresses)?.replace(/^mailto:/i, '')
    const to = parseMailbox(typed ?? '')
    if (!to) {
      const shown = typed ? `${quote(maskAddress(typed))}, which is not one address` : 'empty'
      problems.error(`The ${addresses} on ${label} is ${shown}. Correct it, or remove the row.`, place)
      return []
    }
    const earlier = firstSeen.get(to.address.toLowerCase())
    if (earlier) {
      problems.warn(
        `The address on ${label} is a duplicate of the one on ${earlier}, and gets only that message. Remove one.`,
        place,
      )
      reasons.push('an earlier row has the same address')
      return []
    }
    firstSeen.set(to.address.toLowerCase(), label)
    return {
      to,
      values: { email: to.address, ...values },
      subject: cell(subject),
      locale: read(locale, readLocale),
      from: read(from, (sender) => readOneMailbox('from', sender)),
      replyTo: read(replyTo, (answerer) => readOneMailbox('reply-to', answerer)),
      label: `${label} of ${file}`,
    }
  })
  return { recipients, leftOut: countReasons(reasons) }
}

/** Reads `2/8`. The hash is part of the interface: jobs and releases must agree on who belongs to which share. */
export function shardFilter(typed: string): (recipient: Recipient) => boolean {
  const [index = 0, count = 0] = /^(\d+)\s*\/\s*(\d+)$/.exec(typed)?.slice(1).map(Number) ?? []
  if (index < 1 || index > count)
    refuse(`shard is ${quote(typed)}. Write this job's number and the number of jobs, counting from 1, as in 2/8.`)
  return ({ to }) => createHash('sha256').update(to.address.toLowerCase()).digest().readUInt32BE() % count === index - 1
}
