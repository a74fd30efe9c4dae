import { isAscii } from 'node:buffer'
import type { Message } from '../mail/message.js'
import { addressesIn, splitEntity } from '../mail/raw-headers.js'

function headerAddresses({ pieces }: Message): string[] {
  const start = pieces[0]?.bytes ?? Buffer.alloc(0)
  const end = start.indexOf('\r\n\r\n')
  const block = end < 0 ? start : start.subarray(0, end)
  if (isAscii(block)) return []
  const { headers } = splitEntity(`${block.toString('latin1').trimEnd()}\r\n\r\n`)
  return addressesIn(headers, 'from', 'to', 'cc', 'reply-to')
}

/** An address of the envelope or the headers that only a server with SMTPUTF8 can carry (RFC 6531). */
export function findUtf8Address(message: Message): string | undefined {
  const { from, to } = message.envelope
  return [from, ...to, ...headerAddresses(message)].find((address) => !isAscii(Buffer.from(address)))
}
