import { buffer } from 'node:stream/consumers'
import { SMTPServer } from 'smtp-server'
import { ca, identity } from './certificate.js'

export const login = { username: 'token-user', password: 'x/y#z%+@' }

export function reply(responseCode, message) {
  return Object.assign(new Error(message), { responseCode })
}

/** A real SMTP server on loopback, by default with STARTTLS and a login. `inputs` sends a note to it. */
export async function startSmtp(t, options = {}) {
  const seen = { messages: [], logins: [], connections: 0 }
  const server = new SMTPServer({
    ...identity,
    disableReverseLookup: true,
    closeTimeout: 100,
    onAuth({ username, password }, session, done) {
      seen.logins.push({ username, secure: session.secure })
      const known = username === login.username && password === login.password
      done(known ? null : reply(535, '5.7.8 Bad credentials'), { user: username })
    },
    async onData(stream, { envelope, secure, hostNameAppearsAs }, done) {
      const to = envelope.rcptTo.map(({ address }) => address)
      const bytes = await buffer(stream)
      seen.messages.push({
        from: envelope.mailFrom.address,
        args: envelope.mailFrom.args,
        to,
        secure,
        name: hostNameAppearsAs,
        bytes,
      })
      await options.afterMessage?.(seen.messages.length)
      done(null, `Queued as ${seen.messages.length}`)
    },
    ...options,
  })
  // A client that hangs up, as many tests intend, is an error to the server.
  server.on('error', () => {})
  server.server.on('connection', () => seen.connections++)
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  t.after(() => new Promise((resolve) => server.close(resolve)))
  const { port } = server.server.address()
  const connection = {
    'smtp-host': '127.0.0.1',
    'smtp-port': port,
    'smtp-ca': ca,
    'smtp-username': login.username,
    'smtp-password': login.password,
  }
  const inputs = { markdown: '# Hello\n\nA note.', from: 'ci@example.test', to: 'a@example.test', ...connection }
  return Object.assign(seen, { port, connection, inputs })
}

export const noLogin = { 'smtp-username': '', 'smtp-password': '' }

/** A server that takes XOAUTH2 alone, and any token that starts with "token-". */
export async function startOauthSmtp(t) {
  const tokens = []
  const smtp = await startSmtp(t, {
    authMethods: ['XOAUTH2'],
    onAuth({ username, accessToken }, _session, done) {
      tokens.push([username, accessToken])
      done(null, accessToken.startsWith('token-') ? { user: username } : { data: { status: '401' } })
    },
  })
  return Object.assign(smtp, { tokens })
}
