import type { Host } from '../base/host.js'
import { formatReport, reportName } from '../delivery/report.js'
import { countOf } from '../delivery/result.js'
import { readRoute } from '../delivery/route.js'
import type { RawOptions } from '../options/settings.js'
import { checkSize, openComposer } from './compose.js'
import { dispatch, isCleared } from './dispatch.js'
import { type Job, withJob } from './job.js'
import type { Ending, Outcome } from './outcome.js'
import { browserHtml, outputWriter, type Writer } from './output.js'
import { render } from './render.js'

async function buildAndSend(job: Job, write: Writer): Promise<Ending> {
  const { settings, problems } = job
  const composer = await openComposer(job)
  const route = settings.dryRun ? undefined : await readRoute(settings, composer.parties.from?.address, job)
  const content = await render(job)
  const message = await composer.compose(content)
  checkSize(message, job)
  if (!isCleared(job)) return {}
  const built = {
    messageId: message.messageId,
    subject: content.subject,
    emlPath: write('message.eml', message.bytes),
    htmlPath: write('message.html', browserHtml(content)),
  }
  const sent = await dispatch(message, route, job)
  const reportPath = problems.attempt(() =>
    write(reportName, formatReport({ ...sent, envelopeFrom: message.envelope.from })),
  )
  return { ...built, ...sent, reportPath }
}

async function perform(job: Job): Promise<Ending> {
  const { settings, host, problems } = job
  const { path = '' } = settings
  const write = outputWriter(job)
  const working = /\.eml$/i.test(path) ? (await import('./resend.js')).resend(path, job) : buildAndSend(job, write)
  const ending = (await problems.settle(working)) ?? {}
  if (ending.reportPath || host.front !== 'action') return ending
  // A later step may read the report whatever became of this one.
  const { status = 'failed', recipients = [] } = ending
  return {
    ...ending,
    reportPath: problems.attempt(() => write(reportName, formatReport({ status, recipients, envelopeFrom: '' }))),
  }
}

/** Checks, builds and sends. Bad input and refused mail are part of the outcome, not thrown. */
export function run(raw: RawOptions, host: Host): Promise<Outcome> {
  return withJob(raw, host, async (job) => {
    const { status = 'failed', recipients = [], ...first } = await perform(job)
    const diagnostics = job.problems.all.map((diagnostic) => ({
      ...diagnostic,
      message: job.discretion.conceal(diagnostic.message),
    }))
    return {
      ...first,
      status,
      accepted: countOf(recipients, 'accepted'),
      rejected: countOf(recipients, 'rejected'),
      recipients,
      diagnostics,
    }
  })
}
