import { messageOf } from '../base/diagnostics.js'
import type { RecipientResult, Status } from '../base/result.js'
import { deliver } from '../delivery/deliver.js'
import type { Journal } from '../delivery/journal.js'
import { sendAll } from '../delivery/pool.js'
import { statusOf } from '../delivery/result.js'
import type { Route } from '../delivery/route.js'
import { Tally } from '../delivery/tally.js'
import { finalStatus, mayHaveArrived, type Transport, type Verdict } from '../delivery/transport.js'
import { type Message, readdressed } from '../mail/message.js'
import type { Job } from './job.js'

/** A message that is built only when its turn comes, so that a merge holds a few at a time. */
export interface Parcel {
  messageId: string
  to: string[]
  /** A digest of the row's values, for the journal. */
  values: string
  build(): Promise<Message>
}

export function parcelOf(message: Message): Parcel {
  return { messageId: message.messageId, to: message.envelope.to, values: '', build: async () => message }
}

/** Whether a run may go on to send, once everything has been checked. */
export function isCleared({ settings, problems }: Job): boolean {
  if (settings.strict) problems.escalate()
  return !problems.failed
}

/** Wraps a transport so that each try is in the journal before it starts, and its result straight after. */
function journalled(transport: Transport, journal: Journal, { values, messageId }: Parcel): Transport {
  const id = messageId.slice(1, messageId.lastIndexOf('@'))
  return {
    ...transport,
    async attempt(message, recipients) {
      const keys = recipients.map((address) => journal.keyFor(address, values))
      journal.record(keys.map((to) => ({ to, state: 'sending', id })))
      const verdicts = await transport.attempt(message, recipients)
      journal.record(verdicts.map((verdict, index) => ({ to: keys[index] ?? '', state: finalStatus(verdict), id })))
      return verdicts
    },
  }
}

/** Settles the recipients whom an earlier run reached or may have reached, and returns what is left to send. */
function remainder(parcel: Parcel, journal: Journal, tally: Tally): Parcel[] {
  const to = parcel.to.filter((address) => {
    const entry = journal.earlier(journal.keyFor(address, parcel.values))
    if (!entry || entry.state === 'rejected') return true
    const verdict: Verdict =
      entry.state === 'accepted'
        ? { status: 'accepted', reply: 'Accepted in an earlier run.' }
        : { status: 'unknown', reply: 'An earlier run got no confirmation.', advice: mayHaveArrived }
    tally.add(
      address,
      parcel.messageId.replace(/^<.*@/, () => `<${entry.id}@`),
      verdict,
    )
    return false
  })
  return to.length > 0 ? [{ ...parcel, to }] : []
}

export interface Dispatched {
  status: Status
  recipients: RecipientResult[]
  /** Whether all that failed could succeed later. */
  isTemporary?: boolean
}

/** Sends the parcels or, with no route, lists who would have got them. */
export async function dispatch(
  parcels: Parcel[],
  route: Route | undefined,
  job: Job,
  journal?: Journal,
): Promise<Dispatched> {
  const { settings, host, problems } = job
  if (!route) {
    return {
      status: 'dry-run',
      recipients: parcels.flatMap(({ to, messageId }) =>
        to.map((address) => ({ address, messageId, status: 'dry-run', reply: '' })),
      ),
    }
  }
  const log = (message: string) => host.onProgress({ type: 'info', message })
  const tally = new Tally()
  const pending = parcels.flatMap((parcel) => (journal ? remainder(parcel, journal, tally) : [{ ...parcel }]))
  if (tally.results.length > 0)
    log(`The journal has ${tally.results.length} of these recipients from an earlier run; they are not sent to again.`)

  let done = 0
  async function send(parcel: Parcel, transport: Transport): Promise<Verdict | undefined> {
    const message = readdressed(await parcel.build(), parcel.to)
    const patience = { retries: settings.retries, log, signal: host.signal }
    const verdicts = await deliver(
      message,
      journal ? journalled(transport, journal, parcel) : transport,
      patience,
    ).catch((error: unknown) => {
      // This may have happened after the final dot.
      for (const address of parcel.to)
        tally.add(address, parcel.messageId, { status: 'unknown', reply: messageOf(error), advice: mayHaveArrived })
      parcel.to = []
      throw error
    })
    for (const [address, verdict] of verdicts) if (!verdict.isGeneral) tally.add(address, parcel.messageId, verdict)
    parcel.to = parcel.to.filter((address) => verdicts.get(address)?.isGeneral)
    if (parcel.to[0]) return verdicts.get(parcel.to[0])
    if (pending.length > 1) host.onProgress({ type: 'count', done: ++done, total: pending.length })
    return undefined
  }

  const pace = { connections: settings.connections, rate: settings.rate, signal: host.signal }
  // Whatever goes wrong from here on, the result must say who has the message.
  const cause = await sendAll(pending, route, pace, send).catch(
    (error: unknown): Verdict => ({ status: 'rejected', reply: messageOf(error), advice: 'The run had to stop.' }),
  )
  for (const { to, messageId } of pending) for (const address of to) tally.add(address, messageId, cause)
  tally.report(problems)
  const order = new Map(parcels.flatMap(({ to }) => to).map((address, index) => [address, index]))
  const recipients = tally.results.sort((a, b) => (order.get(a.address) ?? 0) - (order.get(b.address) ?? 0))
  const status = statusOf(recipients)
  if (journal) problems.attempt(() => journal.close(status === 'sent'))
  return { status, recipients, isTemporary: tally.isTemporary }
}
