import { isAscii } from 'node:buffer'
import { createSecureContext, rootCertificates } from 'node:tls'
import { formatBytes } from '../../base/limits.js'
import { type Log, redacted } from '../../base/log.js'
import { lazy } from '../../base/memo.js'
import { describeSize, type Message } from '../../mail/message.js'
import type { Proxies } from '../../net/proxy.js'
import type { Outcome, Timeouts, Transport } from '../transport.js'
import { adviceOnReply, makeItSmaller, outcomeOfError } from './advice.js'
import { SmtpError } from './error.js'
import type { Token } from './oauth.js'
import type { Server } from './server.js'
import { Session } from './session.js'

/** Refuses, before any of it is sent, a message that the server has said it cannot take. */
function checkServerLimits(ehloReply: string, message: Message): Outcome | undefined {
  const [sizeLine, size] = /^250.SIZE +(\d+)/im.exec(ehloReply) ?? []
  if (sizeLine && Number(size) > 0 && message.size > Number(size)) {
    return {
      status: 'rejected',
      reply: sizeLine,
      advice: `${describeSize(message)} The server takes at most ${formatBytes(Number(size))}. ${makeItSmaller}`,
    }
  }
  const { from, to } = message.envelope
  const international = [from, ...to].find((address) => !isAscii(Buffer.from(address)))
  if (!international || /^250.SMTPUTF8/im.test(ehloReply)) return undefined
  return {
    status: 'rejected',
    reply: 'The server does not offer SMTPUTF8.',
    advice: `${international} has letters outside ASCII before its @, which this server cannot carry. Use another address or server.`,
  }
}

function outcomeOfRefusal(reply: string, server: Server, message: Message): Outcome {
  // RFC 5321 §4.5.3.1.10: old servers say 552 for too many recipients.
  const isOverflow = reply.startsWith('452') || /^552.*(5\.5\.3|too many recipients)/is.test(reply)
  const status = isOverflow ? 'overflow' : reply.startsWith('4') ? 'deferred' : 'rejected'
  return { status, reply, advice: adviceOnReply('envelope', reply, server, message) }
}

/** Returns a maker of transports that share one trust store and one access token. Each holds one connection. */
export function smtpTransports(
  server: Server,
  timeouts: Timeouts,
  context: { log: Log; proxies: Proxies },
): () => Transport {
  const { login, certificate } = server
  const secrets = new Set<string>()
  const keepSecret = (value: string | undefined) =>
    value && value.length > 3 && secrets.add(value).add(Buffer.from(value).toString('base64'))
  // A server may repeat what it was sent, and its replies go to the log and the report.
  const scrub = (text: string) => [...secrets].reduce((clean, secret) => clean.replaceAll(secret, '***'), text)
  const { proxies } = context
  const log = redacted(context.log, scrub)
  const tls = lazy(() =>
    certificate
      ? { secureContext: createSecureContext({ ca: [...rootCertificates, certificate], allowPartialTrustChain: true }) }
      : {},
  )
  const tokens = lazy(async () =>
    login && 'grant' in login
      ? new (await import('./oauth.js')).TokenSource(login.grant, { log, proxies }, timeouts.reply / 1000)
      : undefined,
  )
  let isAnnounced = false

  async function credential(): Promise<Token | undefined> {
    if (!login) return undefined
    if (!('grant' in login)) return { value: 'token' in login ? login.token : login.password, renewAt: Infinity }
    for (const secret of [login.grant.clientSecret, login.grant.refreshToken]) keepSecret(secret)
    return (await tokens())?.token()
  }

  async function connect(): Promise<{ session: Session; renewAt: number }> {
    const secret = await credential()
    const session = await Session.open({ server, tls: tls(), timeouts, log, proxies })
    const mode = !session.isEncrypted ? 'no encryption' : server.security === 'tls' ? 'TLS' : 'STARTTLS'
    const way = !login ? 'no login' : 'password' in login ? 'a password' : 'OAuth2'
    if (!isAnnounced) log.info(`Connected to ${server.host}:${server.port} with ${mode} and ${way}.`)
    isAnnounced = true
    if (!login || !secret) return { session, renewAt: Infinity }
    for (const form of [secret.value, `\0${login.username}\0${secret.value}`]) keepSecret(form)
    const methods = /^250.AUTH[ =].*/im.exec(session.ehloReply)?.[0]
    if ('password' in login && methods && !/PLAIN|LOGIN|CRAM-MD5/i.test(methods)) {
      session.close()
      throw new SmtpError('login', methods, { isPermanent: true })
    }
    await session.logIn(login.username, secret.value, !('password' in login))
    return { session, renewAt: secret.renewAt }
  }

  return () => {
    let held: { session: Session; renewAt: number } | undefined

    async function transact(message: Message, recipients: string[]): Promise<Outcome[]> {
      // A server may end a session whose token has expired, in the middle of a message.
      if (held && Date.now() >= held.renewAt) held.session.close()
      const isReused = held?.session.isOpen
      if (!held || !isReused) held = await connect()
      const { session } = held
      const obstacle = checkServerLimits(session.ehloReply, message)
      if (obstacle) return recipients.map(() => obstacle)
      const { ending, refusals } = await session.send(message, recipients)
      if (ending instanceof SmtpError) await session.recover()
      // A connection that went stale while it waited is no failure of this message.
      if (
        isReused &&
        ending instanceof SmtpError &&
        ending.stage === 'envelope' &&
        !ending.details.reply &&
        !ending.details.isTimeout &&
        refusals.size === 0
      ) {
        return transact(message, recipients)
      }
      const shared: Outcome =
        ending instanceof SmtpError ? outcomeOfError(ending, server, message) : { status: 'accepted', reply: ending }
      return recipients.map((address) => {
        const refusal = refusals.get(address)
        return refusal === undefined ? shared : outcomeOfRefusal(refusal, server, message)
      })
    }

    return {
      async attempt(message, recipients) {
        const outcomes = await transact(message, recipients).catch((error: unknown) => {
          if (!(error instanceof SmtpError)) throw error
          const outcome = outcomeOfError(error, server, message)
          return recipients.map(() => outcome)
        })
        return outcomes.map((outcome) => ({ ...outcome, reply: scrub(outcome.reply) }))
      },
      close: () => held?.session.close(),
    }
  }
}
