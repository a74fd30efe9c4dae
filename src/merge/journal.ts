import { createHash, randomUUID } from 'node:crypto'
import { closeSync, fdatasyncSync, mkdirSync, openSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { codeOf, refuse } from '../base/diagnostics.js'
import { isMapping, type Mapping } from '../base/mapping.js'
import type { DeliveryHistory, DeliveryState } from '../delivery/queued-message.js'
import type { Files } from '../source/files.js'

/** What makes two runs the same mailing: the same `core`, and the same content in each file that both used. */
export interface Fingerprint {
  core: string
  files: Record<string, string>
}

interface Entry {
  state: DeliveryState
  /** The Message-ID up to its @, so that the file holds nothing shaped like an address. */
  id: string
}

interface Mailing extends Fingerprint {
  name: string
  entries: Map<string, Entry>
  isComplete: boolean
}

const version = 1
const header = JSON.stringify({ inkpostJournal: version })

export function digest(...pieces: (string | Buffer)[]): string {
  const hash = createHash('sha256')
  for (const piece of pieces) hash.update(piece).update('\0')
  return hash.digest('hex').slice(0, 32)
}

/** A line that a killed run left half written is no record. */
function recordsIn(text: string): Mapping[] {
  return text.split('\n').flatMap((line) => {
    try {
      const record: unknown = JSON.parse(line)
      return isMapping(record) ? [record] : []
    } catch {
      return []
    }
  })
}

function mailingsIn([first, ...records]: Mapping[], text: string, file: string): Mailing[] {
  if (first?.inkpostJournal !== version && !text.split('\n').every((line) => header.startsWith(line.trim()))) {
    refuse(
      first?.inkpostJournal
        ? 'This journal is from a newer Inkpost. Upgrade.'
        : 'This file is not a journal, and was left alone. Set journal to a new path.',
      { file },
    )
  }
  const mailings = new Map<unknown, Mailing>()
  for (const { mailing: name, core, files, to, state, id, complete } of records) {
    const mailing = mailings.get(name)
    if (typeof core === 'string')
      mailings.set(name, {
        name: String(name),
        core,
        files: { ...mailing?.files, ...(files as Mailing['files']) },
        entries: mailing?.entries ?? new Map(),
        isComplete: false,
      })
    else if (mailing && complete) mailing.isComplete = true
    else mailing?.entries.set(String(to), { state, id } as Entry)
  }
  return [...mailings.values()]
}

function isSame(mailing: Fingerprint, { core, files }: Fingerprint): boolean {
  return (
    mailing.core === core &&
    Object.entries(files).every(([name, content]) => (mailing.files[name] ?? content) === content)
  )
}

/** An append-only file of JSON lines, written before and after each message. */
export class Journal {
  private readonly file: string
  private readonly name: string
  private readonly entries: Map<string, Entry>
  private readonly descriptor: number

  constructor(typedPath: string, files: Files, fingerprint: Fingerprint) {
    const path = files.writable('journal', typedPath)
    const file = files.nameOf(path)
    this.file = file
    const text = this.guarded(() => files.readStored(path) ?? '')
    const records = recordsIn(text)
    const mailings = mailingsIn(records, text, file)
    const same = mailings.findLast((mailing) => isSame(mailing, fingerprint))
    const last = mailings.at(-1)
    // A typo mended between two runs makes a different mailing, which would go to everyone again.
    if (!same && last && !last.isComplete && [...last.entries.values()].some(({ state }) => state !== 'rejected')) {
      refuse(
        'This journal records a different mailing that is not finished. To send the rest of it, restore its source, data and files. To start a new one, set journal to a new path.',
        { file },
      )
    }
    this.name = same?.name ?? randomUUID().slice(0, 13)
    this.entries = same?.entries ?? new Map()
    this.descriptor = this.guarded(() => {
      mkdirSync(dirname(path), { recursive: true })
      return openSync(path, 'a')
    })
    const opening = records.length === 0 ? `${header}\n` : ''
    this.append([fingerprint], `${text && !text.endsWith('\n') ? '\n' : ''}${opening}`)
  }

  /** `values` tells apart the messages that one address gets from one template with different data. */
  historyOf(messageId: string, values: string): DeliveryHistory {
    const keyFor = (address: string) => digest(this.name, address.toLowerCase(), values)
    const id = messageId.slice(1, messageId.lastIndexOf('@'))
    return {
      earlier: (address) => {
        const entry = this.entries.get(keyFor(address))
        return entry && { state: entry.state, messageId: messageId.replace(/^<.*@/, () => `<${entry.id}@`) }
      },
      record: (entries) => {
        this.append(entries.map(({ address, state }) => ({ to: keyFor(address), state, id })))
        // If this line were lost with the machine, the message could go twice.
        if (entries[0]?.state === 'sending') this.guarded(() => fdatasyncSync(this.descriptor))
      },
    }
  }

  close(isComplete: boolean): void {
    if (isComplete) this.append([{ complete: true }])
    closeSync(this.descriptor)
  }

  private append(records: object[], before = ''): void {
    const lines = records.map((record) => `${JSON.stringify({ mailing: this.name, ...record })}\n`)
    this.guarded(() => writeFileSync(this.descriptor, before + lines.join('')))
  }

  private guarded<Result>(work: () => Result): Result {
    try {
      return work()
    } catch (error) {
      return refuse(
        `The journal cannot be used (${codeOf(error)}), so nothing more is sent. Set journal to a file that can be written.`,
        { file: this.file },
      )
    }
  }
}
