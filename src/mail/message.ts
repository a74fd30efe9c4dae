import { formatBytes } from '../base/limits.js'

export interface Envelope {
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
  /** The encoded size of each part, for explaining a message that is too large. */
  parts: { name: string; size: number }[]
}

export function describeSize({ size: total, parts }: Message): string {
  const largest = parts
    .toSorted((a, b) => b.size - a.size)
    .slice(0, 3)
    .map(({ name, size }) => `${name} (${formatBytes(size)})`)
  return `The message is ${formatBytes(total)} once encoded${largest.length > 0 ? `; its largest parts are ${largest.join(', ')}` : ''}.`
}
