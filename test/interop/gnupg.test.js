import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import { ca } from '../support/certificate.js'
import { runCli } from '../support/cli.js'
import { parseMail } from '../support/mail.js'
import { startSmtp } from '../support/smtp.js'
import { folderWith } from '../support/workspace.js'

test('a signed message gets an HTML sibling, and GnuPG still verifies what arrives', async (t) => {
  const env = { ...process.env, GNUPGHOME: folderWith() }
  t.after(() => spawnSync('gpgconf', ['--kill', 'all'], { env }))
  const gpg = (args, input) =>
    spawnSync('gpg', ['--batch', '--pinentry-mode', 'loopback', '--passphrase', '', ...args], {
      env,
      input,
      encoding: 'latin1',
    })
  assert.equal(gpg(['--quick-generate-key', 'me@example.test', 'ed25519', 'sign']).status, 0)
  const part =
    'Content-Type: text/plain; charset=utf-8\nContent-Transfer-Encoding: quoted-printable\n\n!m **Gr=C3=BC=C3=9Fe**\n.\n--=20\nMe\n'
  const signature = gpg(['--armor', '--detach-sign'], part.replaceAll('\n', '\r\n')).stdout
  const input = `From: me@example.test\nContent-Type: multipart/signed; protocol="application/pgp-signature";\n boundary="s"\n\n--s\n${part}\n--s\nContent-Type: application/pgp-signature\n\n${signature}\n--s--\n`

  const smtp = await startSmtp(t, { authOptional: true })
  await runCli(['sendmail', '-c', 'c.yml', 'a@example.test'], {
    input,
    files: { 'c.yml': `smtp_port: ${smtp.port}\nsmtp_ssl: false` },
    env: { INKPOST_SMTP_CA: ca },
  })
  const arrived = await parseMail(smtp.messages[0].bytes)
  assert.deepEqual(
    [arrived.header('content-type').split(';')[0], arrived.texts('strong')],
    ['multipart/alternative', ['Grüße']],
  )

  const signed = arrived.raw.split('\r\n--s\r\n')[1]
  const signatureFile = join(env.GNUPGHOME, 'signature.asc')
  writeFileSync(signatureFile, arrived.parts.find(({ mimeType }) => mimeType === 'application/pgp-signature').content)
  const verifies = (text) => gpg(['--verify', signatureFile, '-'], text).status === 0
  assert.deepEqual([verifies(signed), verifies(`${signed} `)], [true, false])
})
