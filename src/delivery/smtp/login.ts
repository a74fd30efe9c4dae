import { refuse } from '../../base/diagnostics.js'
import type { IdTokenIssuer } from '../../github/id-token-issuer.js'
import { isLoopback } from '../../net/loopback.js'
import { withoutBrackets } from '../../net/proxy.js'
import type { Settings } from '../../options/settings.js'

/** What is needed to ask an OAuth2 server for an access token. */
export interface Grant {
  url: URL
  clientId: string
  clientSecret: string | undefined
  refreshToken: string | undefined
  scope: string | undefined
  /** With `oauth-oidc`, where to get the token that takes the place of a client secret. */
  idTokenIssuer: IdTokenIssuer | undefined
}

interface LoginContext {
  sender: string | undefined
  host: string
  idTokenIssuer: IdTokenIssuer | undefined
}

export type Login = { username: string } & ({ password: string } | { token: string } | { grant: Grant })

export const unsetSecret =
  'If it comes from a secret, that secret is not set, is misspelt, or is not given to this run, as in a pull request from a fork.'

function readIssuer(settings: Settings, issuer: IdTokenIssuer | undefined): IdTokenIssuer | undefined {
  if (!settings.oauthOidc) return undefined
  if (settings.oauthClientSecret || settings.oauthRefreshToken)
    refuse(
      `Both oauth-oidc and ${settings.oauthClientSecret ? 'oauth-client-secret' : 'oauth-refresh-token'} are set. Keep one.`,
    )
  return (
    issuer ??
    refuse(
      'oauth-oidc needs an OIDC token from GitHub Actions, and this run cannot ask for one. Add "id-token: write" to the permissions of the job. A pull request from a fork never gets that permission.',
    )
  )
}

function readGrant(settings: Settings, { host, idTokenIssuer }: LoginContext): Grant {
  const { oauthClientId: clientId, oauthClientSecret: clientSecret, oauthRefreshToken: refreshToken } = settings
  const address =
    settings.oauthTokenUrl ?? (host.endsWith('.gmail.com') ? 'https://oauth2.googleapis.com/token' : undefined)
  const missing = [
    !address && 'oauth-token-url',
    !clientId && 'oauth-client-id',
    !clientSecret && !refreshToken && !settings.oauthOidc && 'oauth-client-secret',
  ]
  if (!address || !clientId || missing.some(Boolean))
    refuse(`OAuth2 is not fully set up: ${missing.filter(Boolean).join(' and ')} must be set too. ${unsetSecret}`)
  const url = URL.canParse(address) ? new URL(address) : undefined
  const isLocal = url?.protocol === 'http:' && isLoopback(withoutBrackets(url.hostname))
  if (!url || (url.protocol !== 'https:' && !isLocal))
    refuse('oauth-token-url is not an https: URL. Secrets are sent only over HTTPS, so fix the URL.')
  const defaultScope =
    url.hostname === 'login.microsoftonline.com' && !refreshToken ? 'https://outlook.office365.com/.default' : undefined
  return {
    url,
    clientId,
    clientSecret,
    refreshToken,
    scope: settings.oauthScope ?? defaultScope,
    idTokenIssuer: readIssuer(settings, idTokenIssuer),
  }
}

export function readLogin(settings: Settings, context: LoginContext): Login | undefined {
  const { sender } = context
  const { smtpUsername: username, smtpPassword: password, smtpAccessToken: token } = settings
  const fetchesToken =
    settings.oauthOidc ||
    settings.oauthTokenUrl ||
    settings.oauthClientId ||
    settings.oauthClientSecret ||
    settings.oauthRefreshToken
  const methods = [
    password && 'smtp-password',
    token && 'smtp-access-token',
    fetchesToken && 'the oauth options',
  ].filter(Boolean)
  if (methods.length > 1) refuse(`There is more than one way to log in: ${methods.join(' and ')}. Keep one.`)
  if (token) return { username: username ?? sender ?? '', token }
  if (fetchesToken) return { username: username ?? sender ?? '', grant: readGrant(settings, context) }
  if (username && password) return { username, password }
  if (username) refuse(`smtp-username is set but smtp-password is empty. ${unsetSecret}`)
  if (password) refuse(`smtp-password is set but smtp-username is empty. ${unsetSecret}`)
  return undefined
}
