import type { Recipient } from '../recipients.js'
import { digest } from './digest.js'
import type { Entry, MailingRecord } from './records.js'

// Version 1 keyed each entry by the address together with the cells whose column names occurred in any template tag.
// It did not store those names, and they change when a language or a column is added. So they are searched for here.

export interface Addressee {
  address: string
  row: Recipient | undefined
}

/** How many sets of columns are tried, and on how many rows each. */
const [maxColumnSets, sampleSize] = [5000, 40]

export function version1Key(mailing: string, { address, row }: Addressee, columns: string[]): string {
  const cells = row ? digest(JSON.stringify([row.subject, columns.map((name) => row.values[name])])) : ''
  return digest(mailing, address.toLowerCase(), cells)
}

/** The columns that version 1 would choose for these templates. */
export function mentionedColumns(columns: string[], templates: Iterable<string>): string[] {
  const code = [...templates].flatMap((text) => text.match(/\{[{%][^}]*/g) ?? []).join(' ')
  const words = new Set(code.match(/[\p{L}\p{N}_-]+/gu))
  return columns.filter((name) => words.has(name) || code.includes(`${name}"]`) || code.includes(`${name}']`)).sort()
}

function* combinations(items: string[], count: number): Generator<string[]> {
  if (count === 0) yield []
  for (const [index, item] of count > 0 ? items.entries() : [])
    for (const rest of combinations(items.slice(index + 1), count - 1)) yield [item, ...rest]
}

/** `mentioned` itself, then every set that differs from it by one column, then by two, and so on. */
function* columnSets(columns: string[], mentioned: string[]): Generator<string[]> {
  let count = 0
  for (let distance = 0; distance <= columns.length; distance++) {
    for (const toggled of combinations(columns, distance)) {
      if (++count > maxColumnSets) return
      yield columns.filter((name) => mentioned.includes(name) !== toggled.includes(name)).sort()
    }
  }
}

/** The first rows, which an unfinished run reached, and others from the whole list. */
function sample<Item>(items: Item[]): Item[] {
  const step = Math.ceil((2 * items.length) / sampleSize)
  return items.filter((_, index) => index < sampleSize / 2 || index % step === 0)
}

/**
 * A key covers values and not their column names. So when this month's `previous` holds last month's `amount`, the one
 * column matches in place of the other, although the message has changed.
 */
function swapsReadColumn(columns: string[], mentioned: string[], read: string[]): boolean {
  return (
    columns.some((name) => !mentioned.includes(name)) &&
    read.some((name) => mentioned.includes(name) && !columns.includes(name))
  )
}

/** Finds the version 1 entry of each addressee that has one, and the columns that its key covers. */
export function matchVersion1<Item extends Addressee>(
  mailing: MailingRecord,
  addressees: Item[],
  mentioned: string[],
  readBy: (addressee: Item) => string[],
): Map<Item, { entry: Entry; columns: string[] }> {
  const unclaimed = new Map([...mailing.entries].filter(([, [entry]]) => entry?.values === undefined))
  const matches = new Map<Item, { entry: Entry; columns: string[] }>()
  let unmatched = addressees
  let probes = sample(unmatched)
  for (const columns of columnSets(Object.keys(addressees[0]?.row?.values ?? {}), mentioned)) {
    if (unclaimed.size === 0 || unmatched.length === 0) break
    const keyOf = (addressee: Item) => version1Key(mailing.name, addressee, columns)
    const isLikeliest = String(columns) === String(mentioned)
    if (!isLikeliest && !probes.some((addressee) => unclaimed.has(keyOf(addressee)))) continue
    for (const addressee of unmatched) {
      const entry = unclaimed.get(keyOf(addressee))?.at(-1)
      if (!entry || swapsReadColumn(columns, mentioned, readBy(addressee))) continue
      matches.set(addressee, { entry, columns })
      unclaimed.delete(entry.to)
    }
    unmatched = unmatched.filter((addressee) => !matches.has(addressee))
    probes = sample(unmatched)
  }
  return matches
}
