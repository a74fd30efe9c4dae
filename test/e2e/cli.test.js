import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import { asVariables, runCli } from '../support/cli.js'
import { parseMail } from '../support/mail.js'
import { png } from '../support/pictures.js'
import { startSmtp } from '../support/smtp.js'
import { folderWith } from '../support/workspace.js'

test('send takes flags, and secrets from the environment', async (t) => {
  const smtp = await startSmtp(t)
  const run = await runCli(['send', 'a.md', '--from', 'ci@example.test', '--to', 'a@example.test'], {
    files: { 'a.md': '# Hi' },
    env: asVariables(smtp.connection),
  })
  assert.equal(run.code, 0, run.stderr)
  assert.ok(run.stdout.includes((await parseMail(smtp.messages[0].bytes)).header('message-id')))
})

test('build resolves typed paths from the current folder, and / from the work tree', async () => {
  const cwd = join(folderWith({ '.git/HEAD': '', 'logo.png': png(4, 4), 'docs/a.md': '# Hi\n![](/logo.png)' }), 'docs')
  const run = await runCli(['build', 'a.md', '--output-dir', 'out'], { cwd })
  assert.equal(run.code, 0, run.stderr)
  assert.equal((await parseMail(readFileSync(join(cwd, 'out/message.eml')))).parts.length, 1)
})

test('a secret has no flag', async () => {
  const run = await runCli(['send', 'a.md', '--smtp-password', 'hunter2'])
  assert.equal(run.code, 2)
  assert.match(run.stderr, /--smtp-password/)
  assert.doesNotMatch(run.stderr, /hunter2/)
})
