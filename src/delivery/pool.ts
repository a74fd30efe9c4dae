import { setTimeout as sleep } from 'node:timers/promises'
import type { Outcome, Transport } from './transport.js'
import type { TransportFactory } from './transport-factory.js'

export interface PoolLimits {
  connections: number
  /** Messages a minute. */
  rate: number | undefined
  signal: AbortSignal | undefined
}

const cancelled: Outcome = {
  status: 'deferred',
  reply: 'Not sent.',
  advice: 'The run was cancelled. With a journal, the next run sends the rest.',
}

/** A runner kills a cancelled step after ten seconds, and the outputs must be set by then. */
const graceMilliseconds = 6000

/**
 * Sends the items over parallel connections. `send` returns an outcome only if its connection cannot be used again,
 * and the item then goes back in the queue for another connection. Returns the outcome for any items left unsent.
 */
export async function sendAll<Item>(
  items: Item[],
  createTransport: TransportFactory,
  { connections, rate, signal }: PoolLimits,
  send: (item: Item, transport: Transport) => Promise<Outcome | undefined>,
): Promise<Outcome> {
  const queue = items.toReversed()
  const transports = Array.from({ length: Math.min(connections, items.length) }, () => createTransport())
  const closeAll = () => transports.map((transport) => transport.close())
  const closeAfterGracePeriod = () => setTimeout(closeAll, graceMilliseconds).unref()
  signal?.addEventListener('abort', closeAfterGracePeriod)
  const broken = new Set<Transport>()
  let cause = cancelled
  let failure: { error: unknown } | undefined
  let nextSendTime = 0

  async function work(transport: Transport, maxItems = Infinity): Promise<void> {
    for (let taken = 0; taken < maxItems && !signal?.aborted && !failure && !broken.has(transport); taken++) {
      const item = queue.pop()
      if (item === undefined) return
      const wait = rate ? nextSendTime - performance.now() : 0
      if (rate) nextSendTime = Math.max(nextSendTime, performance.now()) + 60_000 / rate
      if (wait > 0) await sleep(wait, undefined, { signal }).catch(() => {})
      try {
        const connectionFailure = signal?.aborted ? cancelled : await send(item, transport)
        if (!connectionFailure) continue
        cause = connectionFailure
        broken.add(transport)
        queue.push(item)
      } catch (error) {
        // The other connections finish the messages that they have in flight.
        failure ??= { error }
      }
    }
  }

  try {
    // The first message goes alone, so that a wrong password is tried once and not once for each connection.
    if (transports[0]) await work(transports[0], 1)
    const firstConnectionFailed = broken.size > 0
    while (
      !firstConnectionFailed &&
      queue.length > 0 &&
      broken.size < transports.length &&
      !signal?.aborted &&
      !failure
    ) {
      await Promise.all(transports.map((transport) => work(transport)))
    }
  } finally {
    signal?.removeEventListener('abort', closeAfterGracePeriod)
    closeAll()
  }
  if (failure) throw failure.error
  return cause
}
