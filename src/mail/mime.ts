import { randomUUID } from 'node:crypto'
import { buildHeaderValue, encodeWord, foldLines } from 'nodemailer/lib/mime-funcs'
import MimeNode from 'nodemailer/lib/mime-node'
import { encode as encodeQuotedPrintable, wrap } from 'nodemailer/lib/qp'
import { remember } from '../base/memo.js'
import type { Mailbox } from './addresses.js'

/** A MIME entity, headers and body, in pieces: a piece that many messages share is encoded once. */
export type Part = Buffer[]

export type Header = [name: string, value: string | Mailbox[]]

const encoder = new MimeNode()

function encodeValue([name, value]: Header): string {
  // Left alone, the first would be decoded by the reader, and the second could not be folded to a legal length.
  if (typeof value === 'string' && /=\?.+\?=|\S{900}/.test(value) && name === 'Subject')
    return encodeWord(value, 'B', 52)
  return value === 'undisclosed-recipients:;' ? value : encoder.encodeHeaderValue(name, value)
}

export function headerBlock(headers: Header[]): Buffer {
  const present = headers.filter(([, value]) => value.length > 0)
  return Buffer.from(present.map((header) => `${foldLines(`${header[0]}: ${encodeValue(header)}`, 76)}\r\n`).join(''))
}

function base64Lines(content: Buffer): Buffer {
  const encoded = Buffer.from(content.toString('base64'), 'latin1')
  const lines = Buffer.alloc(encoded.length + 2 * Math.ceil(encoded.length / 76), '\r\n')
  for (let from = 0, to = 0; from < encoded.length; from += 76, to += 78) encoded.copy(lines, to, from, from + 76)
  return lines
}

const blankLine = Buffer.from('\r\n')

export function textPart(subtype: 'plain' | 'html', text: string): Part {
  const content = Buffer.from(`${text.replace(/\r\n?|\n/g, '\r\n').trimEnd()}\r\n`)
  const printable = encodeQuotedPrintable(content)
  // Quoted-printable triples the size of text in a script other than Latin.
  const [encoding, body] =
    printable.length <= content.length * 1.34 + 100
      ? ['quoted-printable', Buffer.from(wrap(printable, 76), 'latin1')]
      : ['base64', base64Lines(content)]
  return [
    Buffer.from(`Content-Type: text/${subtype}; charset=utf-8\r\nContent-Transfer-Encoding: ${encoding}\r\n\r\n`),
    body,
  ]
}

export interface FileContent {
  filename: string
  contentType: string
  content: Buffer
  /** Only an image that the HTML shows has one. */
  cid?: string
  /** What messages call it, if not by its file name. */
  source?: string
}

const encodedFiles = new WeakMap<FileContent, Part>()
const sharedPieces = new WeakSet<Buffer>()

/** Whether a piece is the base64 of a file, which every message that has the file shares. */
export function isSharedPiece(piece: Buffer): boolean {
  return sharedPieces.has(piece)
}

export function filePart(file: FileContent): Part {
  return remember(encodedFiles, file, () => {
    const { filename, contentType, content, cid } = file
    const headers: Header[] = [
      ['Content-Type', buildHeaderValue({ value: contentType, params: { name: filename } })],
      ['Content-ID', cid ?? ''],
      ['Content-Transfer-Encoding', 'base64'],
      ['Content-Disposition', buildHeaderValue({ value: cid ? 'inline' : 'attachment', params: { filename } })],
    ]
    const body = base64Lines(content)
    sharedPieces.add(body)
    return [headerBlock(headers), blankLine, body]
  })
}

/** Joins parts; a single one needs no wrapper. `type` is the subtype with any parameters. */
export function multipart(type: string, parts: Part[]): Part {
  if (parts.length === 1) return parts.flat()
  // "=_" can occur in neither quoted-printable nor base64.
  const boundary = `=_${randomUUID()}`
  const delimiter = Buffer.from(`\r\n--${boundary}\r\n`)
  return [
    Buffer.from(`Content-Type: multipart/${type};\r\n boundary="${boundary}"\r\n`),
    ...parts.flatMap((part) => [delimiter, ...part]),
    Buffer.from(`\r\n--${boundary}--\r\n`),
  ]
}
