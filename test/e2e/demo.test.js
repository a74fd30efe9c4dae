import assert from 'node:assert/strict'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import { start } from '../support/process.js'
import { folderWith, project } from '../support/workspace.js'

test('the demo sends the example with no warning, and says what to open', async () => {
  const { code, stdout } = await start(process.execPath, [join(project, 'examples/demo.js')], {
    env: { TMPDIR: folderWith() },
  })
  assert.equal(code, 0, stdout)
  assert.match(stdout, /Message-ID: <.+@example\.com>/)
  assert.doesNotMatch(stdout, /::warning/)
  assert.ok(existsSync(/browser: +(.+)/.exec(stdout)[1].trim()))
})
