import { refuse } from '../../base/diagnostics.js'
import type { Settings } from '../../options/settings.js'

/** What is needed to ask an OAuth2 server for an access token. */
export interface Grant {
  url: URL
  clientId: string
  clientSecret: string | undefined
  refreshToken: string | undefined
  scope: string | undefined
}

export type Login = { username: string } & ({ password: string } | { token: string } | { grant: Grant })

export const unsetSecret =
  'If it comes from a secret, that secret is unset, misspelt, or withheld, as in a pull request from a fork.'

function readGrant(settings: Settings, host: string): Grant {
  const { oauthClientId: clientId, oauthClientSecret: clientSecret, oauthRefreshToken: refreshToken } = settings
  const address =
    settings.oauthTokenUrl ?? (host.endsWith('.gmail.com') ? 'https://oauth2.googleapis.com/token' : undefined)
  const missing = [
    !address && 'oauth-token-url',
    !clientId && 'oauth-client-id',
    !clientSecret && !refreshToken && 'oauth-client-secret',
  ]
  if (!address || !clientId || missing.some(Boolean))
    refuse(`OAuth2 is half set up: ${missing.filter(Boolean).join(' and ')} must be set too. ${unsetSecret}`)
  const url = URL.canParse(address) ? new URL(address) : undefined
  const isLoopback = url?.protocol === 'http:' && /^(localhost|127(\.\d+){3}|\[::1\])$/.test(url.hostname)
  if (!url || (url.protocol !== 'https:' && !isLoopback))
    refuse('oauth-token-url is not an https: address, and secrets are sent to no other. Correct it.')
  const defaultScope =
    url.hostname === 'login.microsoftonline.com' && !refreshToken ? 'https://outlook.office365.com/.default' : undefined
  return { url, clientId, clientSecret, refreshToken, scope: settings.oauthScope ?? defaultScope }
}

export function readLogin(settings: Settings, sender: string | undefined, host: string): Login | undefined {
  const { smtpUsername: username, smtpPassword: password, smtpAccessToken: token } = settings
  const fetchesToken =
    settings.oauthTokenUrl || settings.oauthClientId || settings.oauthClientSecret || settings.oauthRefreshToken
  const methods = [
    password && 'smtp-password',
    token && 'smtp-access-token',
    fetchesToken && 'the oauth options',
  ].filter(Boolean)
  if (methods.length > 1) refuse(`There is more than one way to log in: ${methods.join(' and ')}. Keep one.`)
  if (token) return { username: username ?? sender ?? '', token }
  if (fetchesToken) return { username: username ?? sender ?? '', grant: readGrant(settings, host) }
  if (username && password) return { username, password }
  if (username) refuse(`smtp-username is set but smtp-password is empty. ${unsetSecret}`)
  if (password) refuse(`smtp-password is set but smtp-username is empty. ${unsetSecret}`)
  return undefined
}
