import { Absent } from '../base/diagnostics.js'
import type { Host } from '../base/host.js'
import { formatReport, reportName } from '../delivery/report.js'
import { countOf } from '../delivery/result.js'
import { readRoute } from '../delivery/route.js'
import type { Content } from '../mail/compose.js'
import { readParties } from '../mail/parties.js'
import type { RawOptions } from '../options/settings.js'
import { readSource } from '../source/source.js'
import { checkSize, openComposer } from './compose.js'
import { dispatch, isCleared } from './dispatch.js'
import { type Job, withJob } from './job.js'
import type { Ending, Outcome } from './outcome.js'
import { browserHtml, outputWriter, type Writer } from './output.js'
import { render } from './render.js'

async function buildAndSend(job: Job, write: Writer): Promise<Ending> {
  const { settings, host, problems } = job
  const parties = readParties(settings, problems)
  const route = settings.dryRun ? undefined : await readRoute(settings, parties.from?.address, job)
  let content: Content | undefined
  try {
    content = await render(job, await readSource(job))
  } catch (error) {
    if (error instanceof Absent && settings.ifEmpty === 'skip') {
      host.onProgress({ type: 'info', message: `Nothing to send: ${error.message}` })
      // A broken connection or address still fails, rather than lying in wait for the first real report.
      return problems.failed ? {} : { status: 'skipped' }
    }
    problems.record(error)
  }
  const composer = await openComposer(job, parties)
  if (!content) return {}
  const message = await composer.compose(content)
  checkSize(message, job)
  // What strict refuses is still written, so that a pull request can show it.
  if (problems.failed) return {}
  const built = {
    messageId: message.messageId,
    subject: content.subject,
    size: message.bytes.length,
    parts: message.parts,
    emlPath: write('message.eml', message.bytes),
    htmlPath: write('message.html', browserHtml(content)),
  }
  if (!isCleared(job)) return built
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
