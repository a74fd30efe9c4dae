import { Readable } from 'node:stream'
import { rootCertificates } from 'node:tls'
import SMTPConnection, {
  type SMTPConnectionEnvelope,
  type SMTPConnectionSendInfo,
} from 'nodemailer/lib/smtp-connection'
import { messageOf } from '../base/diagnostics.js'
import type { Message } from '../mail/message.js'
import type { RecipientResult } from './result.js'
import type { Server } from './server.js'

export async function deliver({ envelope, bytes, messageId }: Message, server: Server): Promise<RecipientResult[]> {
  const connection = new SMTPConnection({
    host: server.host,
    port: server.port,
    secure: server.security === 'tls',
    requireTLS: server.security === 'starttls',
    ignoreTLS: server.security === 'none',
    tls: server.certificate ? { ca: [...rootCertificates, server.certificate] } : {},
  })
  const progress: Partial<SMTPConnectionEnvelope> = { ...envelope }
  const body = Readable.from([bytes])
  const outcome = await new Promise<SMTPConnectionSendInfo | Error>((resolve) => {
    const send = () => connection.send(progress, body, (error, info) => resolve(error ?? info))
    const { login } = server
    connection.on('error', resolve).connect((error) => {
      if (error) resolve(error)
      else if (login)
        connection.login({ user: login.username, pass: login.password }, (refusal) =>
          refusal ? resolve(refusal) : send(),
        )
      else send()
    })
  })
  connection.close()
  return envelope.to.map((address) => {
    const refusal = progress.rejectedErrors?.find(({ recipient }) => recipient === address)
    if (refusal) return { address, messageId, status: 'rejected', reply: refusal.response ?? '' }
    if (!(outcome instanceof Error)) return { address, messageId, status: 'accepted', reply: outcome.response }
    return {
      address,
      messageId,
      status: body.readableEnded && !('response' in outcome) ? 'unknown' : 'rejected',
      reply: messageOf(outcome),
    }
  })
}
