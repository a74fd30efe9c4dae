import { cancelled } from './cancellable.js'
import type { Outcome, Transport } from './transport.js'

/** Why an item must go back in the queue. */
export interface Setback {
  outcome: Outcome
  /** `broken`: this connection cannot be used again. `throttled`: use fewer connections. `stop`: send no more. */
  kind: 'broken' | 'throttled' | 'stop'
}

/** Sends the items over parallel connections, and closes those. Returns the outcome for any items left unsent. */
export async function sendAll<Item>(
  items: Item[],
  transports: Transport[],
  signal: AbortSignal | undefined,
  send: (item: Item, transport: Transport) => Promise<Setback | undefined>,
): Promise<Outcome> {
  const queue = items.toReversed()
  const usable = new Set(transports)
  let cause = cancelled
  let isStopped = false
  let failure: { error: unknown } | undefined
  const hasWork = () => queue.length > 0 && usable.size > 0 && !isStopped && !failure && !signal?.aborted

  function putBack(item: Item, transport: Transport, { kind, outcome }: Setback): void {
    if (!isStopped) cause = outcome
    isStopped ||= kind === 'stop'
    // A throttled item goes last, so that the others get through if the limit is only for its recipient.
    if (kind === 'throttled') queue.unshift(item)
    else queue.push(item)
    if (kind === 'throttled' && usable.size === 1) return
    usable.delete(transport)
    transport.close()
  }

  async function work(transport: Transport, maxItems = Infinity): Promise<void> {
    for (let taken = 0; taken < maxItems && hasWork() && usable.has(transport); taken++) {
      const item = queue.pop() as Item
      try {
        const setback = await send(item, transport)
        if (setback) putBack(item, transport, setback)
      } catch (error) {
        // The other connections finish the messages that they have in flight.
        failure ??= { error }
      }
    }
  }

  try {
    // The first message goes alone, so that a wrong password is tried once and not once for each connection.
    if (transports[0]) await work(transports[0], 1)
    if (usable.size < transports.length) {
      // The server was throttling from the start, or cannot be used at all.
      isStopped ||= cause.limit !== 'rate'
      for (const extra of [...usable].slice(1)) usable.delete(extra)
    }
    while (hasWork()) await Promise.all(transports.map((transport) => work(transport)))
  } finally {
    for (const transport of transports) transport.close()
  }
  if (failure) throw failure.error
  return signal?.aborted ? cancelled : cause
}
