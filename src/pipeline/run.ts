import type { Host } from '../base/host.js'
import { formatReport, reportName } from '../delivery/report.js'
import type { RawOptions } from '../options/settings.js'
import { readSource } from '../source/source.js'
import { type Job, withJob } from './job.js'
import { type Ending, type Outcome, outcomeOf } from './outcome.js'
import { outputWriter, type Writer } from './output.js'

async function perform(job: Job, write: Writer): Promise<Ending> {
  const { path = '' } = job.settings
  if (/\.eml$/i.test(path)) return (await import('./resend.js')).resend(path, job)
  // The pictures are under way before the larger part of the code is even loaded. A failure is met again below.
  const reading = readSource(job)
  await reading.then(
    ({ body, origin }) => job.studio.anticipate(body, origin),
    () => {},
  )
  return (await import('./build-and-send.js')).buildAndSend(job, reading, write)
}

/** Checks, builds and sends. Bad input and refused mail are part of the outcome, not thrown. */
export function run(raw: RawOptions, host: Host): Promise<Outcome> {
  return withJob(raw, host, async (job) => {
    const write = outputWriter(job)
    const ending = (await job.problems.settle(perform(job, write))) ?? {}
    if (host.front === 'action' && !ending.reportPath) {
      // A later step may read the report whatever became of this one.
      const { status = 'failed', recipients = [] } = ending
      ending.reportPath = job.problems.attempt(() =>
        write(reportName, () => formatReport({ status, recipients, envelopeFrom: '' })),
      )
    }
    return outcomeOf(ending, job)
  })
}
