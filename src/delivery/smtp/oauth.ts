import { messageOf } from '../../base/diagnostics.js'
import type { Log } from '../../base/log.js'
import { isMapping, type Mapping } from '../../base/mapping.js'
import { httpRequest } from '../../net/http.js'
import type { Proxies } from '../../net/proxy.js'
import { SmtpError } from './error.js'
import type { Grant } from './login.js'

export interface Token {
  value: string
  /** When to stop using it, in milliseconds since 1970. */
  renewAt: number
}

function fieldsOf(body: Buffer): Mapping {
  try {
    const parsed: unknown = JSON.parse(body.toString())
    return isMapping(parsed) ? parsed : {}
  } catch {
    return {}
  }
}

/** Fetches and renews one access token for all connections. nodemailer's own OAuth2 has no client-credentials grant. */
export class TokenSource {
  private current: Token | undefined
  private fetching: Promise<Token> | undefined

  constructor(
    private readonly grant: Grant,
    private readonly context: { log: Log; proxies: Proxies },
    private readonly seconds: number,
  ) {}

  async token(): Promise<Token> {
    if (this.current && Date.now() < this.current.renewAt) return this.current
    this.fetching ??= this.fetch().finally(() => {
      this.fetching = undefined
    })
    this.current = await this.fetching
    return this.current
  }

  private async fetch(): Promise<Token> {
    const { url, clientId, clientSecret, refreshToken, scope } = this.grant
    const form = {
      grant_type: refreshToken ? 'refresh_token' : 'client_credentials',
      client_id: clientId,
      client_secret: clientSecret,
      refresh_token: refreshToken,
      scope,
    }
    const { status, body } = await httpRequest(url, {
      method: 'POST',
      headers: { 'content-type': 'application/x-www-form-urlencoded', accept: 'application/json' },
      body: new URLSearchParams(
        Object.entries(form).filter((field): field is [string, string] => Boolean(field[1])),
      ).toString(),
      proxies: this.context.proxies,
      seconds: this.seconds,
      maxBytes: 1_000_000,
    }).catch((error: unknown) => {
      throw new SmtpError('token', `${url.host} cannot be reached: ${messageOf(error)}`)
    })
    const answer = fieldsOf(body)
    if (status !== 200 || typeof answer.access_token !== 'string') {
      const reason = [answer.error, answer.error_description].filter(Boolean).join(': ') || 'no access token'
      throw new SmtpError('token', `${url.host} answered ${status}: ${reason}`, {
        isPermanent: status < 500 && status !== 429,
      })
    }
    // Microsoft hands out a new refresh token each time.
    if (typeof answer.refresh_token === 'string' && refreshToken) this.grant.refreshToken = answer.refresh_token
    for (const value of [answer.access_token, answer.refresh_token])
      if (typeof value === 'string') this.context.log.secret(value)
    const lifetime = (Number(answer.expires_in) || 3600) * 1000
    return { value: answer.access_token, renewAt: Date.now() + lifetime - Math.min(lifetime / 2, 120_000) }
  }
}
