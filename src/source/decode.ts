import { isUtf8 } from 'node:buffer'
import { stripVTControlCharacters } from 'node:util'
import { refuse } from '../base/diagnostics.js'
import { decodeWindows1252, findForeignLine } from './code-pages.js'

/** Recognises UTF-16 by its byte order mark or, without one, by the zero bytes of its ASCII characters. */
export function utf16Order(bytes: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  const sample = bytes.subarray(0, 512)
  const zeros = (parity: number) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length
  const [even, odd] = [zeros(0), zeros(1)]
  if (odd > sample.length / 8 && even < odd / 8) return 'utf-16le'
  if (even > sample.length / 8 && odd < even / 8) return 'utf-16be'
  return undefined
}

const utf8Sequence = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g
const highBytes = new RegExp(`${utf8Sequence.source}|[\\x80-\\xff]`, 'g')

function decodeLegacy(bytes: Buffer, name: string): string {
  const line = findForeignLine(bytes)
  if (line)
    refuse('This file is neither UTF-8, UTF-16 nor Western European text. Save it as UTF-8.', { file: name, line })
  const raw = bytes.toString('latin1')
  const sequences = raw.slice(0, 1_000_000).match(highBytes) ?? []
  // A script that appends to a UTF-8 file can leave a few bytes of the system's code page in it.
  if (sequences.filter(({ length }) => length > 1).length * 2 >= sequences.length) {
    const decode = (sequence: Buffer) => (sequence.length > 1 ? sequence.toString() : decodeWindows1252(sequence))
    return raw.replace(highBytes, (sequence) => decode(Buffer.from(sequence, 'latin1')))
  }
  return decodeWindows1252(bytes)
}

/**
 * Normalises line ends, and drops byte order marks, ANSI escapes and control characters. A single U+0092 is enough to
 * make Gmail clip a message.
 */
export function cleanText(text: string): string {
  const plain = text.includes('\x1b') ? stripVTControlCharacters(text) : text
  return plain.replace(/\r+\n|\r/g, '\n').replace(/[^\P{Cc}\t\n]|\ufeff/gu, '')
}

/** The one decoder for every text file that is read. */
export function decodeText(bytes: Buffer, name: string): string {
  const order = utf16Order(bytes)
  const text = order ? new TextDecoder(order).decode(bytes) : bytes.toString()
  if (text.slice(0, 1024).split('\0').length > 3) {
    refuse('This is not a text file in UTF-8 or UTF-16. Check the path, or save it as UTF-8.', { file: name })
  }
  return cleanText(order || isUtf8(bytes) ? text : decodeLegacy(bytes, name))
}
