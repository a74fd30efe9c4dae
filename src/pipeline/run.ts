import type { Diagnostic } from '../base/diagnostics.js'
import type { Host } from '../base/host.js'
import { countOf, type Status, statusOf } from '../delivery/result.js'
import { readServer } from '../delivery/server.js'
import { deliver } from '../delivery/smtp.js'
import { composeMessage } from '../mail/compose.js'
import { readParties } from '../mail/parties.js'
import type { RawOptions } from '../options/settings.js'
import { type Job, withJob } from './job.js'
import { browserHtml, outputWriter } from './output.js'
import { render } from './render.js'

export interface Outcome {
  status: Status
  accepted: number
  rejected: number
  diagnostics: Diagnostic[]
  messageId?: string
  subject?: string
  emlPath?: string
  htmlPath?: string
}

async function perform(job: Job): Promise<Partial<Outcome>> {
  const { settings, files, host, problems } = job
  const parties = readParties(settings, problems)
  const server = settings.dryRun ? undefined : readServer(settings, files, host, problems)
  const content = await render(job)
  const message = composeMessage(content, parties, problems)
  if (settings.strict) problems.escalate()
  if (problems.failed) return {}
  const write = outputWriter(job)
  const built = {
    messageId: message.messageId,
    subject: content.subject,
    emlPath: write('message.eml', message.bytes),
    htmlPath: write('message.html', browserHtml(content)),
  }
  if (!server) return { ...built, status: 'dry-run' }
  const results = await deliver(message, server)
  for (const { status, reply } of results)
    if (status !== 'accepted') problems.error(`A recipient was not accepted by the server: ${reply}`)
  return {
    ...built,
    status: statusOf(results),
    accepted: countOf(results, 'accepted'),
    rejected: countOf(results, 'rejected'),
  }
}

/** Checks, builds and sends. Bad input and refused mail are part of the outcome, not thrown. */
export function run(raw: RawOptions, host: Host): Promise<Outcome> {
  return withJob(raw, host, async (job) => {
    const outcome = await job.problems.settle(perform(job))
    return { status: 'failed', accepted: 0, rejected: 0, ...outcome, diagnostics: job.problems.all }
  })
}
