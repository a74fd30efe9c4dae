import { messageOf } from '../base/diagnostics.js'
import type { Log } from '../base/log.js'
import type { Problems } from '../base/problems.js'
import type { SendResult } from '../base/result.js'
import { readdressed } from '../mail/message.js'
import type { Settings } from '../options/settings.js'
import { deliver } from './deliver.js'
import { sendAll } from './pool.js'
import type { DeliveryHistory, QueuedMessage } from './queued-message.js'
import { statusOf } from './result.js'
import type { Route } from './route.js'
import { Tally } from './tally.js'
import { finalStatus, mayHaveArrived, type Transport, type Verdict } from './transport.js'

interface DispatchContext {
  settings: Pick<Settings, 'retries' | 'connections' | 'rate'>
  problems: Problems
  log: Log
  signal?: AbortSignal | undefined
}

/** Wraps a transport so that each try is in the journal before it starts, and its result straight after. */
function recording(transport: Transport, history: DeliveryHistory): Transport {
  return {
    ...transport,
    async attempt(message, recipients) {
      history.record(recipients.map((address) => ({ address, state: 'sending' })))
      const verdicts = await transport.attempt(message, recipients)
      history.record(
        verdicts.map((verdict, index) => ({ address: recipients[index] ?? '', state: finalStatus(verdict) })),
      )
      return verdicts
    },
  }
}

/** Counts the recipients whom an earlier run reached or may have reached, and returns what is left to send. */
function remainder(item: QueuedMessage, tally: Tally): QueuedMessage[] {
  const to = item.to.filter((address) => {
    const entry = item.history?.earlier(address)
    if (!entry || entry.state === 'rejected') return true
    const verdict: Verdict =
      entry.state === 'accepted'
        ? { status: 'accepted', reply: 'Accepted in an earlier run.' }
        : { status: 'unknown', reply: 'An earlier run got no confirmation.', advice: mayHaveArrived }
    tally.add(address, entry.messageId, verdict)
    return false
  })
  return to.length > 0 ? [{ ...item, to }] : []
}

/** Sends the messages or, with no route, lists who would have got them. `isTemporary`: all that failed could succeed later. */
export async function dispatch(
  queue: QueuedMessage[],
  route: Route | undefined,
  { settings, problems, log, signal }: DispatchContext,
): Promise<Pick<SendResult, 'status' | 'recipients'> & { isTemporary?: boolean }> {
  if (!route) {
    return {
      status: 'dry-run',
      recipients: queue.flatMap(({ to, messageId }) =>
        to.map((address) => ({ address, messageId, status: 'dry-run', reply: '' })),
      ),
    }
  }
  const tally = new Tally()
  const pending = queue.flatMap((item) => remainder(item, tally))
  if (tally.results.length > 0)
    log.info(
      `The journal has ${tally.results.length} of these recipients from an earlier run; they are not sent to again.`,
    )

  let done = 0
  async function send(item: QueuedMessage, transport: Transport): Promise<Verdict | undefined> {
    const message = readdressed(await item.load(), item.to)
    const policy = { retries: settings.retries, log: log.info, signal }
    const verdicts = await deliver(
      message,
      item.history ? recording(transport, item.history) : transport,
      policy,
    ).catch((error: unknown) => {
      // This may have happened after the final dot.
      for (const address of item.to)
        tally.add(address, item.messageId, { status: 'unknown', reply: messageOf(error), advice: mayHaveArrived })
      item.to = []
      throw error
    })
    for (const [address, verdict] of verdicts)
      if (!verdict.affectsEveryMessage) tally.add(address, item.messageId, verdict)
    item.to = item.to.filter((address) => verdicts.get(address)?.affectsEveryMessage)
    if (item.to[0]) return verdicts.get(item.to[0])
    if (pending.length > 1) log.progress(++done, pending.length)
    return undefined
  }

  const poolLimits = { connections: settings.connections, rate: settings.rate, signal }
  // Whatever goes wrong from here on, the result must say who has the message.
  const cause = await sendAll(pending, route, poolLimits, send).catch(
    (error: unknown): Verdict => ({ status: 'rejected', reply: messageOf(error), advice: 'The run had to stop.' }),
  )
  for (const { to, messageId } of pending) for (const address of to) tally.add(address, messageId, cause)
  tally.report(problems)
  const order = new Map(queue.flatMap(({ to }) => to).map((address, index) => [address, index]))
  const recipients = tally.results.sort((a, b) => (order.get(a.address) ?? 0) - (order.get(b.address) ?? 0))
  const status = statusOf(recipients)
  return { status, recipients, isTemporary: tally.isTemporary }
}
