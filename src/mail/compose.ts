import { randomUUID } from 'node:crypto'
import { formatBytes, limits } from '../base/limits.js'
import type { Problems } from '../base/problems.js'
import type { InlineImage } from '../images/picture.js'
import { distinctAddresses, domainOf, type Mailbox } from './addresses.js'
import type { Message } from './message.js'
import { filePart, headerBlock, multipart, type Part, sizeOf, textPart } from './mime.js'
import type { Parties } from './parties.js'

export interface Content {
  subject: string
  /** Absent with `format: text`. */
  html: string | undefined
  /** Absent with `format: html`. */
  text: string | undefined
  images: InlineImage[]
}

/** Stands in where a dry run has no sender. RFC 2606 keeps the domain from ever existing. */
const nobody: Mailbox = { name: '', address: 'inkpost@dry-run.invalid' }

function warnOfClipping(htmlBytes: number, problems: Problems): void {
  if (htmlBytes <= limits.gmailClipBytes) return
  problems.warn(
    `The HTML is ${formatBytes(htmlBytes)} once encoded, and Gmail will clip it behind a link from about ${formatBytes(limits.gmailClipBytes)}. Shorten the longest tables, or attach them.`,
  )
}

export function composeMessage(content: Content, parties: Parties, problems: Problems): Message {
  const { from = nobody, to, cc, bcc, replyTo } = parties
  const messageId = `<${randomUUID()}@${domainOf(from.address)}>`
  const headers = headerBlock([
    ['From', [from]],
    ['To', to],
    ['Cc', cc],
    ['Reply-To', replyTo],
    ['Subject', content.subject],
    ['Date', new Date().toUTCString().replace('GMT', '+0000')],
    ['Message-ID', messageId],
    ['MIME-Version', '1.0'],
  ])
  const forms: Part[] = []
  if (content.text !== undefined) forms.push(textPart('plain', content.text))
  if (content.html !== undefined) {
    const html = textPart('html', content.html)
    warnOfClipping(sizeOf(html), problems)
    forms.push(multipart('related; type="text/html"', [html, ...content.images.map(filePart)]))
  }
  const body = multipart('alternative', forms)
  const envelope = { from: from.address, to: distinctAddresses([...to, ...cc, ...bcc]) }
  return { messageId, envelope, bytes: Buffer.concat([headers, ...body]) }
}
