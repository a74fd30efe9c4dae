import type { AddressFields } from './address-fields.js'
import type { Mailbox } from './addresses.js'
import { type Header, headerBlock } from './mime.js'
import { headerValue, type RawHeader, splitEntity } from './raw-headers.js'

/** How many messages of a merge a trial sends. */
export const trialLength = 3

/** Marks a saved trial, so that it is never resent as if it were the real mail. */
export const trialHeader = ['X-Inkpost-Test', 'true'] satisfies Header

const subjectMark = '[Test]'

export const trialSubject = (subject: string) => `${subjectMark} ${subject}`

export const isTrial = (headers: RawHeader[]) => headerValue(headers, trialHeader[0].toLowerCase()) !== ''

export function trialAddressFields(fields: AddressFields, tester: Mailbox): AddressFields {
  return { ...fields, to: [tester], cc: [], bcc: [], envelopeTo: [] }
}

/** A signature covers the headers that a trial changes, so it goes with them. */
const replaced = /^(to|cc|bcc|apparently-to|resent-.*|subject|message-id|dkim-signature|x-inkpost-test)$/

/** Turns a saved message, held as Latin-1, into a trial. Its body stays as it is. */
export function trialOf(entity: string, tester: Mailbox, messageId: string): Buffer {
  const { headers, rest } = splitEntity(entity)
  const subject = headers.find(({ name }) => name === 'subject')?.raw.replace(/^[^:]*:[ \t]*/, '') ?? '\r\n'
  const kept = headers.filter(({ name }) => !replaced.test(name)).map(({ raw }) => raw)
  return Buffer.concat([
    headerBlock([['To', [tester]], ['Message-ID', messageId], trialHeader]),
    Buffer.from(`Subject: ${isTrial(headers) ? subject : trialSubject(subject)}${kept.join('')}${rest}`, 'latin1'),
  ])
}
