import { Absent, type Diagnostic } from '../base/diagnostics.js'
import type { Host } from '../base/host.js'
import { formatReport, reportName } from '../delivery/report.js'
import { countOf } from '../delivery/result.js'
import { type Route, readRoute } from '../delivery/route.js'
import { type Parties, readParties } from '../mail/parties.js'
import type { RawOptions } from '../options/settings.js'
import { openComposer } from './compose.js'
import { dispatch, isCleared, type Parcel, parcelOf } from './dispatch.js'
import { type Job, withJob } from './job.js'
import { type Built, checkAll, type Mailing, openMailing, rebuild } from './mailing.js'
import type { Ending, Outcome } from './outcome.js'
import { browserHtml, outputWriter, type Writer } from './output.js'

async function sendMailing(
  mailing: Mailing,
  first: Built,
  route: Route | undefined,
  job: Job,
  write: Writer,
): Promise<Ending> {
  const { settings, problems } = job
  const message = await mailing.composer.sign(first.message)
  const { messageId, size, parts, envelope } = message
  const files = {
    emlPath: write('message.eml', () => message.bytes),
    htmlPath: write('message.html', () => browserHtml(first.content)),
  }
  const built = { messageId, subject: first.content.subject, size, parts, ...files }
  // What strict refuses is still written, so that a pull request can show it.
  if (!isCleared(job)) return built

  const resume = settings.journal && route ? await import('./resume.js') : undefined
  const journal = resume?.openJournal(settings.journal ?? '', mailing, job)
  const valuesOf = resume?.valuesDigester(mailing)
  const parcels = mailing.letters.map((letter, index): Parcel => {
    const parcel =
      index === 0
        ? parcelOf(message)
        : {
            messageId: letter.messageId,
            to: letter.parties.to.map(({ address }) => address),
            build: () => rebuild(mailing, letter),
          }
    return { ...parcel, values: valuesOf?.(letter) ?? '' }
  })
  const sent = await dispatch(parcels, route, job, journal)
  const report = () => formatReport({ status: sent.status, envelopeFrom: envelope.from, recipients: sent.recipients })
  // After a resumed run, the first recipient has the message of an earlier one.
  const firstId = sent.recipients[0]?.messageId ?? messageId
  return { ...built, ...sent, messageId: firstId, reportPath: problems.attempt(() => write(reportName, report)) }
}

function skip(reason: string, { host, problems }: Job, earlierProblems: boolean): Ending {
  host.onProgress({ type: 'info', message: `Nothing to send: ${reason}` })
  // A broken connection or address still fails, rather than lying in wait for the first real report.
  if (earlierProblems) return {}
  problems.clear()
  return { status: 'skipped' }
}

export function readAddresses(job: Job): Parties {
  const parties = readParties(job.settings, job.problems)
  job.discretion.hide([...parties.bcc, ...parties.envelopeTo].map(({ address }) => address))
  return parties
}

async function buildAndSend(job: Job, write: Writer): Promise<Ending> {
  const { settings, problems } = job
  const parties = readAddresses(job)
  const routeFor = (sender: string | undefined) => (settings.dryRun ? undefined : readRoute(settings, sender, job))
  let route = await routeFor(parties.from?.address)
  const isMisconfigured = problems.failed
  let mailing: Mailing | undefined
  try {
    mailing = await openMailing(job, parties)
    const first = await checkAll(mailing, job)
    if (!first) return skip('this shard has no recipients.', job, problems.failed)
    if (problems.failed) return {}
    if (!parties.from) route = await routeFor(first.message.envelope.from)
    return await sendMailing(mailing, first, route, job, write)
  } catch (error) {
    if (error instanceof Absent && settings.ifEmpty === 'skip') return skip(error.message, job, isMisconfigured)
    // The remaining options are still checked, so that all problems are listed together.
    if (!mailing) await openComposer(job)
    throw error
  }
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
    reportPath: problems.attempt(() => write(reportName, () => formatReport({ status, recipients, envelopeFrom: '' }))),
  }
}

export function diagnosticsOf({ problems, discretion }: Job): Diagnostic[] {
  return problems.all.map((diagnostic) => ({ ...diagnostic, message: discretion.conceal(diagnostic.message) }))
}

export function outcomeOf({ status = 'failed', recipients = [], ...first }: Ending, job: Job): Outcome {
  return {
    ...first,
    status,
    accepted: countOf(recipients, 'accepted'),
    rejected: countOf(recipients, 'rejected'),
    recipients,
    diagnostics: diagnosticsOf(job),
  }
}

/** Checks, builds and sends. Bad input and refused mail are part of the outcome, not thrown. */
export function run(raw: RawOptions, host: Host): Promise<Outcome> {
  return withJob(raw, host, async (job) => outcomeOf(await perform(job), job))
}
