import { formatBytes } from '../base/limits.js'

import { lazy } from '../base/memo.js'

interface Envelope {
  from: string
  to: string[]
}

/** A finished message: its bytes, and the addresses that the server is given. */
export interface Message {
  /** With its angle brackets. */
  messageId: string
  envelope: Envelope
  bytes: Buffer
  /** The length of `bytes`, which are not joined until they are asked for. */
  size: number
  /** For a message that was composed here: `bytes` in pieces, with CRLF line ends throughout. */
  pieces?: Buffer[] | undefined
  /** The encoded size of each part, for explaining a message that is too large. */
  parts: { name: string; size: number }[]
}

export const htmlPartName = 'the HTML'

export function sizeOf(pieces: Buffer[]): number {
  return pieces.reduce((sum, piece) => sum + piece.length, 0)
}

export function joinMessage(
  { messageId, envelope, parts }: Pick<Message, 'messageId' | 'envelope' | 'parts'>,
  pieces: Buffer[],
): Message {
  const joined = lazy(() => Buffer.concat(pieces))
  return {
    messageId,
    envelope,
    parts,
    pieces,
    size: sizeOf(pieces),
    get bytes() {
      return joined()
    },
  }
}

/** The same message for other recipients. Unlike a spread, this does not join its pieces. */
export function readdressed(message: Message, to: string[]): Message {
  return Object.create(message, { envelope: { value: { ...message.envelope, to } } }) as Message
}

export function describeSize({ size: total, parts }: Message): string {
  const largest = parts
    .toSorted((a, b) => b.size - a.size)
    .slice(0, 3)
    .map(({ name, size }) => `${name} (${formatBytes(size)})`)
  return `The message is ${formatBytes(total)} once encoded${largest.length > 0 ? `; its largest parts are ${largest.join(', ')}` : ''}.`
}
