import { randomUUID } from 'node:crypto'
import type { InlineImage } from '../images/picture.js'
import { distinctAddresses, domainOf, type Mailbox } from './addresses.js'
import type { Message } from './message.js'
import { filePart, headerBlock, multipart, textPart } from './mime.js'
import type { Parties } from './parties.js'

export interface Content {
  subject: string
  html: string
  text: string
  images: InlineImage[]
}

/** Stands in where a dry run has no sender. RFC 2606 keeps the domain from ever existing. */
const nobody: Mailbox = { name: '', address: 'inkpost@dry-run.invalid' }

export function composeMessage(content: Content, parties: Parties): Message {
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
  const html = multipart('related; type="text/html"', [textPart('html', content.html), ...content.images.map(filePart)])
  const body = multipart('alternative', [textPart('plain', content.text), html])
  const envelope = { from: from.address, to: distinctAddresses([...to, ...cc, ...bcc]) }
  return { messageId, envelope, bytes: Buffer.concat([headers, ...body]) }
}
