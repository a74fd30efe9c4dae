import { X509Certificate } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { isIP } from 'node:net'
import { quote, refuse } from '../base/diagnostics.js'
import type { Host } from '../base/host.js'
import { limits } from '../base/limits.js'
import type { Problems } from '../base/problems.js'
import type { Settings } from '../options/settings.js'
import { decodeText } from '../source/decode.js'
import type { Files } from '../source/files.js'

export interface Server {
  host: string
  port: number
  /** `opportunistic` is STARTTLS if the server offers it. */
  security: 'tls' | 'starttls' | 'opportunistic' | 'none'
  certificate: string | undefined
  login: { username: string; password: string } | undefined
}

export const unsetSecret =
  'If it comes from a secret, that secret is unset, misspelt, or withheld, as in a pull request from a fork.'

function checkHost(host: string | undefined): string {
  if (!host) refuse(`smtp-host is empty. Set it to the name of the mail server. ${unsetSecret}`)
  const bare = host.replace(/^\[(.*)\]$/, '$1')
  if (isIP(bare) || /^[\p{L}\p{N}_.-]+$/u.test(bare)) return bare
  // The value stays out of the message, since a connection URL holds a password.
  return refuse(
    'smtp-host is not a host name. Give the name alone, such as smtp.example.com: no scheme or path, and the port in smtp-port.',
  )
}

function readCertificateFile(path: string, files: Files, host: Host): string {
  // Away from a runner the certificate belongs to the machine, and need not lie in the repository.
  const file = host.front === 'action' ? files.named('smtp-ca', path) : undefined
  try {
    return decodeText(file ? files.read(file, limits.textFileBytes) : readFileSync(files.absolute(path)), path)
  } catch {
    return refuse(`smtp-ca ${quote(path)} is neither PEM text nor a readable PEM file. Check the path.`)
  }
}

function readCertificate(typed: string, files: Files, host: Host): string {
  const pem = typed.includes('-----BEGIN') ? typed : readCertificateFile(typed, files, host)
  try {
    new X509Certificate(pem)
    return pem
  } catch {
    return refuse(
      'smtp-ca holds no certificate. Give PEM text from -----BEGIN CERTIFICATE----- to its end, with its line breaks.',
    )
  }
}

function readLogin({ smtpUsername: username, smtpPassword: password }: Settings): Server['login'] {
  if (username && password) return { username, password }
  if (username) refuse(`smtp-username is set but smtp-password is empty. ${unsetSecret}`)
  if (password) refuse(`smtp-password is set but smtp-username is empty. ${unsetSecret}`)
  return undefined
}

export function readServer(settings: Settings, files: Files, host: Host, problems: Problems): Server {
  const { smtpSecurity, smtpCa } = settings
  const port = settings.smtpPort ?? (smtpSecurity === 'tls' ? 465 : 587)
  const login = problems.attempt(() => readLogin(settings))
  const automatic = port === 465 ? 'tls' : login ? 'starttls' : 'opportunistic'
  return {
    host: problems.attempt(() => checkHost(settings.smtpHost)) ?? '',
    port,
    security: smtpSecurity === 'auto' ? automatic : smtpSecurity,
    certificate: smtpCa && problems.attempt(() => readCertificate(smtpCa, files, host)),
    login,
  }
}
