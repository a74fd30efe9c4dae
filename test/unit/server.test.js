import assert from 'node:assert/strict'
import { test } from 'node:test'
import { Problems } from '../../build/base/problems.js'
import { readServer } from '../../build/delivery/server.js'
import { readSettings } from '../../build/options/settings.js'

const credentials = { 'smtp-username': 'user', 'smtp-password': 'secret' }

const cases = [
  [credentials, 587, 'starttls'],
  [{ ...credentials, 'smtp-port': '' }, 587, 'starttls'],
  [{ ...credentials, 'smtp-port': '465' }, 465, 'tls'],
  [{ ...credentials, 'smtp-port': '25' }, 25, 'starttls'],
  [{ 'smtp-port': '25' }, 25, 'opportunistic'],
  [{ 'smtp-security': 'TLS' }, 465, 'tls'],
]

for (const [raw, port, security] of cases) {
  test(`${JSON.stringify(raw)} means port ${port} and ${security}`, () => {
    const problems = new Problems()
    const server = readServer(
      readSettings({ 'smtp-host': 'mail.example.test', ...raw }, problems),
      undefined,
      {},
      problems,
    )
    assert.deepEqual([server.port, server.security, problems.all], [port, security, []])
  })
}
