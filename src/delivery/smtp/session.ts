import { isAscii } from 'node:buffer'
import type { Socket } from 'node:net'
import type { ConnectionOptions } from 'node:tls'
import { format } from 'node:util'
import SMTPConnection, {
  type SMTPConnectionCustomAuthContext,
  type SMTPConnectionEnvelope,
  type SMTPConnectionOptions,
} from 'nodemailer/lib/smtp-connection'
import type { Log } from '../../base/log.js'
import type { Message } from '../../mail/message.js'
import type { Proxies } from '../../net/proxy.js'
import type { Timeouts } from '../transport.js'
import { bodyStream } from './body.js'
import { SmtpError, type Stage } from './error.js'
import type { Server } from './server.js'
import { openSocket } from './socket.js'

export interface SessionSetup {
  server: Server
  tls: ConnectionOptions
  timeouts: Timeouts
  log: Log
  proxies: Proxies
}

export interface Transaction {
  /** The reply to each recipient that RCPT refused. */
  refusals: Map<string, string>
  /** The reply to the final dot, or what prevented one. */
  ending: string | SmtpError
}

type MailError = Error & { response?: string | undefined; code?: string | undefined }

async function xoauth2({ auth, sendCommand }: SMTPConnectionCustomAuthContext): Promise<void> {
  const { user, pass } = auth.credentials
  let { status, response } = await sendCommand(
    `AUTH XOAUTH2 ${Buffer.from(`user=${user}\x01auth=Bearer ${pass}\x01\x01`).toString('base64')}`,
  )
  // A refusal comes as a challenge first, which wants an empty answer.
  if (status === 334) ({ response } = await sendCommand(''))
  if (!response.startsWith('2')) throw new Error('Invalid login')
}

/** One SMTP connection, with promises for nodemailer's callbacks and the stage that each failure came at. */
export class Session {
  /** The server's answer to EHLO. */
  ehloReply = ''
  private stage: Stage
  private readonly connection: SMTPConnection
  private interrupt: ((error: MailError) => void) | undefined

  private constructor(
    socket: Socket,
    private readonly setup: SessionSetup,
  ) {
    const { server, tls, timeouts } = setup
    this.stage = server.security === 'tls' ? 'tls' : 'greeting'
    const hear = (entry: { tnx?: string }, ...words: unknown[]) => this.hear(entry.tnx, words)
    const logger = {
      trace: hear,
      debug: hear,
      info: hear,
      warn() {},
      error() {},
      fatal() {},
    } as SMTPConnectionOptions['logger']
    this.connection = new SMTPConnection({
      connection: socket,
      host: server.host,
      port: server.port,
      name: server.name,
      secure: server.security === 'tls',
      requireTLS: server.security === 'starttls',
      ignoreTLS: server.security === 'none',
      tls,
      // nodemailer counts the whole set-up against this one, and each step of it against the other two.
      connectionTimeout: 10 * timeouts.reply,
      greetingTimeout: timeouts.reply,
      socketTimeout: timeouts.reply,
      customAuth: { XOAUTH2: xoauth2 },
      transactionLog: true,
      logger,
    })
    this.connection.on('error', (error: MailError) => this.interrupt?.(error))
    // Some ways of closing call no callback. One that does comes first, and says more.
    this.connection.on('end', () => setImmediate(() => this.interrupt?.(new Error('Connection closed unexpectedly'))))
  }

  static async open(setup: SessionSetup): Promise<Session> {
    const session = new Session(await openSocket(setup), setup)
    await session.step((done) => session.connection.connect(done))
    session.ehloReply = session.connection.lastServerResponse || ''
    return session
  }

  get isOpen(): boolean {
    return !this.connection.destroyed
  }

  get isEncrypted(): boolean {
    return this.connection.secure
  }

  async logIn(user: string, pass: string, isToken: boolean): Promise<void> {
    this.stage = 'login'
    const method = isToken
      ? 'XOAUTH2'
      : ['PLAIN', 'LOGIN', 'CRAM-MD5'].find((name) =>
          new RegExp(`^250.AUTH.*[ =]${name}\\b`, 'im').test(this.ehloReply),
        )
    // nodemailer keeps a method of XOAUTH2 only if this field is set; the handler above does the work.
    const oauth2 = isToken ? ({} as never) : undefined
    await this.step((done) => this.connection.login({ user, pass, method: method ?? 'PLAIN', oauth2 }, done))
  }

  async send(message: Message, to: string[]): Promise<Transaction> {
    const { timeouts } = this.setup
    this.stage = 'envelope'
    // nodemailer notes each recipient's fate on this object, also when the transaction then fails.
    const progress: Partial<SMTPConnectionEnvelope> = {
      from: message.envelope.from,
      to,
      size: message.size,
      use8BitMime: !(message.pieces ?? [message.bytes]).every(isAscii),
    }
    const body = bodyStream(message)
    body.once('resume', () => {
      this.stage = 'body'
    })
    body.once('end', () => {
      this.stage = 'dot'
      this.socket?.setTimeout(timeouts.afterDot)
    })
    let reply = ''
    const ending = await this.step((done) =>
      this.connection.send(progress, body, (error, info) => {
        reply = info?.response ?? ''
        done(error)
      }),
    ).then(
      () => reply,
      (fault: SmtpError) => fault,
    )
    this.socket?.setTimeout(timeouts.reply)
    // After a refused MAIL FROM, pipelined recipients are refused only for lack of it.
    const refused = 'mailError' in progress ? [] : (progress.rejectedErrors ?? [])
    return { ending, refusals: new Map(refused.map(({ recipient = '', response = '' }) => [recipient, response])) }
  }

  /** Readies the connection for another transaction after a failed one, or closes it. */
  async recover(): Promise<void> {
    if (this.stage !== 'envelope' || !this.isOpen) this.close()
    else await this.step((done) => this.connection.reset(done)).catch(() => {})
  }

  close(): void {
    if (this.isOpen && this.stage !== 'body') this.connection.quit()
    this.connection.close()
    // A server that never closes its side must not hold the process.
    this.socket?.unref()
  }

  private get socket(): Socket | undefined {
    return this.connection._socket || undefined
  }

  private step(start: (done: (error?: MailError | null) => void) => void): Promise<void> {
    return new Promise((resolve, reject) => {
      const done = (error?: MailError | null) => {
        if (this.interrupt !== done) return
        this.interrupt = undefined
        if (!error) return resolve()
        const stage = this.connection.upgrading ? 'tls' : this.stage
        if (stage !== 'envelope' || !error.response || error.code !== 'EENVELOPE') this.close()
        reject(new SmtpError(stage, error.message, { reply: error.response, isTimeout: error.code === 'ETIMEDOUT' }))
      }
      this.interrupt = done
      start(done)
    })
  }

  /** Follows nodemailer's log, which is the only sign of how far the set-up has come. */
  private hear(side: string | undefined, words: unknown[]): void {
    if (side === 'network' && this.stage === 'tls' && /established/.test(String(words[0]))) this.stage = 'greeting'
    if (side !== 'client' && side !== 'server') return
    const line = format(...words)
    if (side === 'client' && /^(EHLO|HELO|STARTTLS)/.test(line) && this.stage !== 'login')
      this.stage = line === 'STARTTLS' ? 'starttls' : 'ehlo'
    if (!this.setup.log.debug) return
    const shown =
      side === 'client' && this.stage === 'login' ? `${/^AUTH \S+ ?/.exec(line)?.[0] ?? ''}(credentials)` : line
    this.setup.log.debug(`${side === 'client' ? 'C' : 'S'}: ${shown}`)
  }
}
