import { unlessCancelled } from '../base/cancellation.js'
import { messageOf } from '../base/diagnostics.js'
import type { Transporter } from '../options/hooks.js'
import { limitIn } from './replies.js'
import { mayHaveArrived, type Outcome, type Transport } from './transport.js'

/** The fields of nodemailer's results and errors that tell what happened. */
interface SendMailResult {
  response?: unknown
  responseCode?: number
  code?: string
  syscall?: string
  recipient?: string
  rejected?: unknown[]
  rejectedErrors?: SendMailResult[]
}

function outcomeOfError(error: SendMailResult, sender: string): Outcome {
  const reply = typeof error.response === 'string' ? error.response : messageOf(error)
  const advice = 'The transport refused the message.'
  const affectsEveryMessage = /^(EAUTH|EDNS|ETLS)$/.test(error.code ?? '') || error.syscall === 'connect'
  if (error.responseCode)
    return {
      status: error.responseCode < 500 ? 'deferred' : 'rejected',
      reply,
      advice,
      affectsEveryMessage,
      ...limitIn(reply, sender),
    }
  if (affectsEveryMessage || error.code === 'EENVELOPE')
    return { status: 'rejected', reply, advice, affectsEveryMessage }
  // A caller's transporter does not say at which stage it failed, so the message may have been delivered.
  return { status: 'unknown', reply, advice: `The transport failed. ${mayHaveArrived}` }
}

/** Delivers through a nodemailer transporter. Whoever made it closes it. */
export function nodemailerTransport(transporter: Transporter): Transport {
  const closing = new AbortController()
  const noAnswer = () => new Error('The run was cancelled before the transport answered.')
  return {
    async attempt({ envelope, bytes, messageId }, recipients, beforeBody) {
      beforeBody?.(recipients)
      const sending = (async () =>
        transporter.sendMail({ envelope: { from: envelope.from, to: recipients }, messageId, raw: bytes as never }))()
      const [result, messageOutcome] = await unlessCancelled(sending, closing.signal, noAnswer).then(
        (info): [SendMailResult, Outcome] => [
          info ?? {},
          {
            status: 'accepted',
            reply:
              typeof (info as SendMailResult)?.response === 'string' ? String((info as SendMailResult).response) : '',
          },
        ],
        (error: SendMailResult): [SendMailResult, Outcome] => [error ?? {}, outcomeOfError(error ?? {}, envelope.from)],
      )
      return recipients.map((address) => {
        const refusal = result.rejectedErrors?.find(({ recipient }) => recipient === address)
        if (refusal) return outcomeOfError(refusal, envelope.from)
        return result.rejected?.includes(address)
          ? { status: 'rejected', reply: 'The transport rejected this recipient.' }
          : messageOutcome
      })
    },
    close: () => closing.abort(),
  }
}
