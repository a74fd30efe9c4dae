import { writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { quote, refuse } from '../base/diagnostics.js'
import { dispatch } from '../delivery/dispatch.js'
import { queued } from '../delivery/queued-message.js'
import { formatReport, parseReport, type Report, reportName } from '../delivery/report.js'
import { statusOf } from '../delivery/result.js'
import { readTransportFactory } from '../delivery/transport-factory.js'
import { distinctAddresses, readMailboxes, readOneMailbox } from '../mail/addresses.js'
import { checkSize } from '../mail/composer.js'
import { createMessage } from '../mail/message.js'
import { textPiece } from '../mail/piece.js'
import { addressesIn, headerValue, splitEntity, withoutBcc } from '../mail/raw-headers.js'
import { type Job, passesChecks } from './job.js'
import type { RunResult } from './result.js'

function readEml(typed: string, { files, settings }: Job): { path: string; entity: string } {
  // By default an .eml is written to a temporary folder, so at a terminal it may lie anywhere.
  const file = (files.allowsAnywhere('saved message') && files.findAnywhere(typed)) || files.named('path', typed)
  return { path: file.path, entity: files.read(file, settings.maxSize * 1e6).toString('latin1') }
}

/** Who the report beside the message says is still owed it. The message itself does not name its Bcc recipients. */
function stillOwed(report: Report | undefined, messageId: string, { problems }: Job): string[] | undefined {
  const known = report?.recipients.filter((result) => result.messageId === messageId) ?? []
  if (known.length === 0) return undefined
  const owed = known.filter(({ status }) => status !== 'accepted')
  if (owed.length === 0) problems.warn('Every recipient has had this message already, and gets it again.')
  return (owed.length > 0 ? owed : known).map(({ address }) => address)
}

/** Sends a saved message again, byte for byte. */
export async function resend(typedPath: string, job: Job): Promise<Partial<RunResult>> {
  const { settings, problems, masker } = job
  const { path, entity } = readEml(typedPath, job)
  const { headers } = splitEntity(entity)
  const [author] = addressesIn(headers, 'from')
  if (!author)
    refuse(`${quote(typedPath)} is not a mail message: it has no From header. Name an .eml file that Inkpost wrote.`)
  if (author.endsWith('@dry-run.invalid'))
    refuse(`${quote(typedPath)} was built with no sender. Build it again with from set.`)
  const messageId = headerValue(headers, 'message-id')
  const reportPath = join(dirname(path), reportName)
  const stored = job.files.readStored(reportPath)
  const found = stored === undefined ? undefined : parseReport(stored, reportPath)
  const report = found?.recipients.some((result) => result.messageId === messageId) ? found : undefined

  const named = addressesIn(headers, 'to', 'cc')
  const list =
    settings.envelopeTo ??
    (stillOwed(report, messageId, job) ?? [...named, ...addressesIn(headers, 'bcc'), settings.bcc ?? '']).join('\n')
  const to = distinctAddresses(readMailboxes('envelope-to', list, problems))
  if (to.length === 0) problems.error('The message names no recipients. Set envelope-to.')
  if (
    !settings.envelopeTo &&
    readMailboxes('to', settings.to, problems).some(({ address }) => !named.includes(address))
  ) {
    problems.error('to names someone whom this saved message is not addressed to. Set envelope-to to send it to them.')
  }
  masker.hide(to.filter((address) => !named.includes(address)))
  const from = readOneMailbox('envelope-from', settings.envelopeFrom ?? (report?.envelopeFrom || author)).address
  const bytes = Buffer.from(withoutBcc(entity), 'latin1')
  const message = createMessage({ messageId, envelope: { from, to }, parts: [] }, [textPiece(bytes)])
  checkSize(message, settings, problems)
  const createTransport = settings.dryRun ? undefined : await readTransportFactory(settings, author, job)
  if (!passesChecks(job)) return {}

  const sent = await dispatch([queued(message)], createTransport, job)
  if (!report || !createTransport) return { ...sent, messageId, emlPath: path }
  // Kept current, the report lets a third try reach only those whom the second missed.
  const others = report.recipients.filter((result) => result.messageId !== messageId || !to.includes(result.address))
  const recipients = [...others, ...sent.recipients]
  try {
    writeFileSync(reportPath, formatReport({ envelopeFrom: from, status: statusOf(recipients), recipients }))
  } catch {
    problems.warn(`${reportPath} cannot be updated, so another resend would mail the same people again.`)
  }
  return { ...sent, messageId, emlPath: path, reportPath }
}
