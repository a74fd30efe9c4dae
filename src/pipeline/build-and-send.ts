import { Absent, refuse } from '../base/diagnostics.js'
import { formatReport, reportName } from '../delivery/report.js'
import { type Route, readRoute } from '../delivery/route.js'
import { datedNow } from '../mail/compose.js'
import { type Parties, readParties } from '../mail/parties.js'
import type { Source } from '../source/source.js'
import { browserHtml } from './browser-html.js'
import { openComposer } from './compose.js'
import { dispatch, isCleared, type Parcel, parcelOf } from './dispatch.js'
import type { Job } from './job.js'
import { type Built, checkAll, type Mailing, openMailing } from './mailing.js'
import type { Ending } from './outcome.js'
import type { Writer } from './output.js'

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
            build: () => mailing.composer.sign(datedNow(letter.checked?.() ?? refuse('A message was not checked.'))),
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

export async function buildAndSend(job: Job, reading: Promise<Source>, write: Writer): Promise<Ending> {
  const { settings, host, problems } = job
  const parties = readAddresses(job)
  const routeFor = (sender: string | undefined) => (settings.dryRun ? undefined : readRoute(settings, sender, job))
  let route = await routeFor(parties.from?.address)
  const isMisconfigured = problems.failed
  const spool = settings.recipients && route ? new (await import('./spool.js')).Spool(host.runnerTemp) : undefined
  let mailing: Mailing | undefined
  try {
    mailing = await openMailing(job, await reading, parties)
    const first = await checkAll(mailing, job, spool)
    if (problems.failed) return {}
    if (!first) return skip('this shard has no recipients.', job, false)
    if (!parties.from) route = await routeFor(first.message.envelope.from)
    return await sendMailing(mailing, first, route, job, write)
  } catch (error) {
    if (error instanceof Absent && settings.ifEmpty === 'skip') return skip(error.message, job, isMisconfigured)
    // The remaining options are still checked, so that all problems are listed together.
    if (!mailing) await openComposer(job)
    throw error
  } finally {
    spool?.close()
  }
}
