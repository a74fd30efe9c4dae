import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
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

test('relative links follow the git remote, without its credentials', async () => {
  const cwd = folderWith({ 'a.md': '# Hi\n[b](b.md)' })
  const git = (...args) => execFileSync('git', args, { cwd, stdio: 'ignore' })
  git('init')
  git('remote', 'add', 'origin', 'placeholder')
  for (const remote of ['git@git.example.test:acme/ledger.git', 'https://user:token@git.example.test/acme/ledger']) {
    git('remote', 'set-url', 'origin', remote)
    await runCli(['build', 'a.md', '--output-dir', 'out'], { cwd })
    assert.match(
      readFileSync(join(cwd, 'out/message.html'), 'utf8'),
      /href="https:\/\/git\.example\.test\/acme\/ledger\/blob\/HEAD\/b\.md"/,
    )
  }
})
