import { messageOf } from '../base/diagnostics.js'
import type { Log } from '../base/log.js'
import type { Problems } from '../base/problems.js'
import type { SendResult } from '../base/result.js'
import { withRecipients } from '../mail/message.js'
import type { Settings } from '../options/settings.js'
import { deliver } from './deliver.js'
import { sendAll } from './pool.js'
import type { DeliveryHistory, QueuedMessage } from './queued-message.js'
import { countOf, statusOf } from './result.js'
import { ResultCollector } from './result-collector.js'
import { finalStatus, mayHaveArrived, type Outcome, type Transport } from './transport.js'
import type { TransportFactory } from './transport-factory.js'

interface DispatchContext {
  settings: Pick<Settings, 'retries' | 'connections' | 'rate'>
  problems: Problems
  log: Log
  signal?: AbortSignal | undefined
}

/** Wraps a transport so that each try is in the journal before it starts, and its result straight after. */
function withJournal(transport: Transport, history: DeliveryHistory): Transport {
  return {
    ...transport,
    async attempt(message, recipients) {
      history.record(recipients.map((address) => ({ address, state: 'sending' })))
      const outcomes = await transport.attempt(message, recipients)
      history.record(
        outcomes.map((outcome, index) => ({ address: recipients[index] ?? '', state: finalStatus(outcome) })),
      )
      return outcomes
    },
  }
}

/** Counts the recipients whom an earlier run reached or may have reached, and returns what is left to send. */
function withoutEarlierRecipients(item: QueuedMessage, collector: ResultCollector): QueuedMessage[] {
  const to = item.to.filter((address) => {
    const entry = item.history?.earlier(address)
    if (!entry || entry.state === 'rejected') return true
    const outcome: Outcome =
      entry.state === 'accepted'
        ? { status: 'accepted', reply: 'Accepted in an earlier run.' }
        : { status: 'unknown', reply: 'An earlier run got no confirmation.', advice: mayHaveArrived }
    collector.add(address, entry.messageId, outcome)
    return false
  })
  return to.length > 0 ? [{ ...item, to }] : []
}

/**
 * Sends the messages. With no `createTransport` it is a dry run, which only lists the recipients.
 * `isTemporary` in the result means that every failure could succeed in a later run.
 */
export async function dispatch(
  queue: QueuedMessage[],
  createTransport: TransportFactory | undefined,
  { settings, problems, log, signal }: DispatchContext,
): Promise<Pick<SendResult, 'status' | 'recipients' | 'acceptedNow'> & { isTemporary?: boolean }> {
  if (!createTransport) {
    return {
      status: 'dry-run',
      acceptedNow: 0,
      recipients: queue.flatMap(({ to, messageId }) =>
        to.map((address) => ({ address, messageId, status: 'dry-run', reply: '' })),
      ),
    }
  }
  const collector = new ResultCollector()
  const pending = queue.flatMap((item) => withoutEarlierRecipients(item, collector))
  const acceptedEarlier = countOf(collector.results, 'accepted')
  if (collector.results.length > 0)
    log.info(
      `The journal has ${collector.results.length} of these recipients from an earlier run; they are not sent to again.`,
    )

  let done = 0
  async function send(item: QueuedMessage, transport: Transport): Promise<Outcome | undefined> {
    const message = withRecipients(await item.load(), item.to)
    const policy = { retries: settings.retries, log: log.info, signal }
    const outcomes = await deliver(
      message,
      item.history ? withJournal(transport, item.history) : transport,
      policy,
    ).catch((error: unknown) => {
      // An unexpected error may have come after the final dot, so the message may have been delivered.
      for (const address of item.to)
        collector.add(address, item.messageId, { status: 'unknown', reply: messageOf(error), advice: mayHaveArrived })
      item.to = []
      throw error
    })
    for (const [address, outcome] of outcomes)
      if (!outcome.affectsEveryMessage) collector.add(address, item.messageId, outcome)
    item.to = item.to.filter((address) => outcomes.get(address)?.affectsEveryMessage)
    if (item.to[0]) return outcomes.get(item.to[0])
    if (pending.length > 1) log.progress(++done, pending.length)
    return undefined
  }

  const poolLimits = { connections: settings.connections, rate: settings.rate, signal }
  // Whatever goes wrong from here on, the result must say who has the message.
  const cause = await sendAll(pending, createTransport, poolLimits, send).catch(
    (error: unknown): Outcome => ({ status: 'rejected', reply: messageOf(error), advice: 'The run had to stop.' }),
  )
  for (const { to, messageId } of pending) for (const address of to) collector.add(address, messageId, cause)
  collector.report(problems)
  const order = new Map(queue.flatMap(({ to }) => to).map((address, index) => [address, index]))
  const recipients = collector.results.sort((a, b) => (order.get(a.address) ?? 0) - (order.get(b.address) ?? 0))
  const status = statusOf(recipients)
  return {
    status,
    recipients,
    acceptedNow: countOf(recipients, 'accepted') - acceptedEarlier,
    isTemporary: collector.isTemporary,
  }
}
