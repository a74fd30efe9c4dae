import { messageOf } from '../base/diagnostics.js'
import type { Transporter } from '../options/hooks.js'
import { mayHaveArrived, type Outcome, type Transport } from './transport.js'

/** The fields of nodemailer's results and errors that tell what happened. */
interface Answer {
  response?: unknown
  responseCode?: number
  code?: string
  syscall?: string
  recipient?: string
  rejected?: unknown[]
  rejectedErrors?: Answer[]
}

function outcomeOfError(error: Answer): Outcome {
  const reply = typeof error.response === 'string' ? error.response : messageOf(error)
  const advice = 'The transport refused the message.'
  const affectsEveryMessage = /^(EAUTH|EDNS|ETLS)$/.test(error.code ?? '') || error.syscall === 'connect'
  if (error.responseCode)
    return { status: error.responseCode < 500 ? 'deferred' : 'rejected', reply, advice, affectsEveryMessage }
  if (affectsEveryMessage || error.code === 'EENVELOPE')
    return { status: 'rejected', reply, advice, affectsEveryMessage }
  // Another's transport does not say how far it came.
  return { status: 'unknown', reply, advice: `The transport failed. ${mayHaveArrived}` }
}

/** Delivers through a transporter of the caller's, who also closes it. */
export function nodemailerTransport(transporter: Transporter): Transport {
  return {
    async attempt({ envelope, bytes, messageId }, recipients) {
      const sending = (async () =>
        transporter.sendMail({ envelope: { from: envelope.from, to: recipients }, messageId, raw: bytes as never }))()
      const [answer, shared] = await sending.then(
        (info): [Answer, Outcome] => [
          info ?? {},
          {
            status: 'accepted',
            reply: typeof (info as Answer)?.response === 'string' ? String((info as Answer).response) : '',
          },
        ],
        (error: Answer): [Answer, Outcome] => [error ?? {}, outcomeOfError(error ?? {})],
      )
      return recipients.map((address) => {
        const refusal = answer.rejectedErrors?.find(({ recipient }) => recipient === address)
        if (refusal) return outcomeOfError(refusal)
        return answer.rejected?.includes(address)
          ? { status: 'rejected', reply: 'The transport rejected this recipient.' }
          : shared
      })
    },
    close() {},
  }
}
