import { deliver } from '../delivery/deliver.js'
import { type RecipientResult, statusOf } from '../delivery/result.js'
import type { Route } from '../delivery/route.js'
import { Tally } from '../delivery/tally.js'
import type { Message } from '../mail/message.js'
import type { Job } from './job.js'

/** Whether a run may go on to send, once everything has been checked. */
export function isCleared({ settings, problems }: Job): boolean {
  if (settings.strict) problems.escalate()
  return !problems.failed
}

/** Sends one message, or with no route lists who would have got it. */
export async function dispatch(message: Message, route: Route | undefined, { settings, host, problems }: Job) {
  const { messageId, envelope } = message
  if (!route) {
    return {
      status: 'dry-run' as const,
      recipients: envelope.to.map((address): RecipientResult => ({ address, messageId, status: 'dry-run', reply: '' })),
    }
  }
  const transport = route()
  const log = (text: string) => host.onProgress({ type: 'info', message: text })
  const verdicts = await deliver(message, transport, { retries: settings.retries, log }).finally(() =>
    transport.close(),
  )
  const tally = new Tally()
  for (const [address, verdict] of verdicts) tally.add(address, messageId, verdict)
  tally.report(problems)
  return { status: statusOf(tally.results), recipients: tally.results }
}
