import { setImmediate } from 'node:timers/promises'
import { type Diagnostic, InkpostError, isError, MissingInputError, refuse } from '../base/diagnostics.js'
import { Problems } from '../base/problems.js'
import { type AddressFields, readAddressFields } from '../mail/address-fields.js'
import type { Content } from '../mail/compose.js'
import type { Message } from '../mail/message.js'
import { type Mailing, openMailing } from '../merge/mailing.js'
import type { Recipient } from '../merge/recipients.js'
import type { RawOptions } from '../options/settings.js'
import { EmptyBodyError } from '../render/content.js'
import type { Host } from './host.js'
import { type Job, openJob, passesChecks } from './job.js'
import { readSource } from './read.js'
import { diagnosticsOf } from './result.js'

export interface BuiltMessage {
  addressFields: AddressFields
  content: Content
  sign(): Promise<Message>
  /** The warnings of this message, and of what all messages share. */
  diagnostics: Diagnostic[]
}

/** Gives `undefined` if there is an error, which is recorded, or a missing input that `if-empty` skips. */
async function open(job: Job): Promise<Mailing | undefined> {
  try {
    const addressFields = readAddressFields(job)
    return await openMailing(await readSource(job), addressFields, job)
  } catch (error) {
    const isSkipped = error instanceof MissingInputError && job.settings.ifEmpty === 'skip'
    return isSkipped ? undefined : job.problems.record(error)
  }
}

/** Gives `undefined` for an empty message that `if-empty` skips. */
async function buildRow(mailing: Mailing, row: Recipient | undefined, job: Job): Promise<BuiltMessage | undefined> {
  const problems = new Problems()
  const built = await mailing.build(row, problems).catch((error: unknown) => {
    const isSkipped = error instanceof EmptyBodyError && job.settings.ifEmpty === 'skip'
    return isSkipped ? undefined : problems.record(error)
  })
  if (!built && !problems.failed) return undefined
  const checked = { ...job, problems: new Problems() }
  for (const found of job.problems.all) checked.problems.add(found)
  for (const found of problems.all)
    checked.problems.add(
      row && isError(found) ? { ...found, message: `${found.message} (Found in ${row.label}.)` } : found,
    )
  if (!passesChecks(checked) || !built) throw new InkpostError(diagnosticsOf(checked))
  return {
    addressFields: built.addressFields,
    content: built.content,
    sign: async () => mailing.composer.sign(built.message),
    diagnostics: diagnosticsOf(checked),
  }
}

/**
 * Builds the messages of a mailing in memory, each when it is asked for, and throws at the first that has an error.
 * It writes nothing and sends nothing.
 */
export async function* buildEach(raw: RawOptions, host: Host): AsyncGenerator<BuiltMessage, void> {
  const { job, close } = openJob({ ...raw, 'dry-run': true }, host)
  try {
    const mailing = await open(job)
    if (mailing) {
      for (const row of mailing.rows) {
        if (job.signal?.aborted) refuse('The run was cancelled before every message was built.')
        const built = await buildRow(mailing, row, job)
        if (built) yield built
        // Awaiting a ready promise starts no turn of the event loop, so a long list would block the caller's program.
        await setImmediate()
      }
      // These matter only to a message, and any message has thrown them already.
      job.problems.remove(mailing.composer.attachmentProblems)
    }
    if (job.problems.failed) throw new InkpostError(diagnosticsOf(job))
  } finally {
    close()
  }
}
