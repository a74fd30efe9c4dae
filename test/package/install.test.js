import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import { pathToFileURL } from 'node:url'
import { asVariables } from '../support/cli.js'
import { parseMail } from '../support/mail.js'
import { look, svg } from '../support/pictures.js'
import { start } from '../support/process.js'
import { startSmtp } from '../support/smtp.js'
import { folderWith, project } from '../support/workspace.js'

const npm = (cwd, ...args) => execFileSync('npm', [...args, '--silent'], { cwd, encoding: 'utf8' }).trim()

const sources = {
  'npm pack'() {
    const folder = folderWith()
    return join(folder, npm(project, 'pack', '--pack-destination', folder))
  },
  'a git URL': () => `git+${pathToFileURL(project).href}`,
}

const program = (connection) => `import { compose, type Options, send } from 'inkpost'
const options: Options = { path: 'report.md', from: 'ci@example.test', to: ['a@example.test'], ...${JSON.stringify(connection)} }
const { bytes } = await compose(options)
const { accepted } = await send(options)
console.log(bytes.length > 0, accepted)
// @ts-expect-error: the types must know that this is no priority.
export const wrong: Options = { priority: 'urgent' }
`

for (const [name, source] of Object.entries(sources)) {
  test(`installed from ${name}, the command and the typed import build and send a chart`, async (t) => {
    const smtp = await startSmtp(t)
    const connection = Object.fromEntries(
      Object.entries(smtp.connection).map(([key, value]) => [
        key.replace(/-(.)/g, (_, letter) => letter.toUpperCase()),
        value,
      ]),
    )
    const cwd = folderWith({
      'package.json': '{ "type": "module" }',
      'report.md': '# Report\n![Chart](a.svg)',
      'a.svg': svg('<text y="40">Label</text>'),
      'program.ts': program(connection),
    })
    npm(cwd, 'install', source())
    assert.deepEqual(
      readdirSync(join(cwd, 'node_modules')).filter((entry) => !entry.startsWith('.')),
      ['inkpost'],
    )

    const inkpost = (...args) =>
      start(join(cwd, 'node_modules/.bin/inkpost'), args, { cwd, env: asVariables(smtp.connection) })
    await inkpost('build', 'report.md', '--output-dir', 'out')
    assert.ok(existsSync(join(cwd, 'out/message.html')))
    await inkpost('send', 'report.md', '--from', 'ci@example.test', '--to', 'a@example.test')

    const compiled = await start(
      process.execPath,
      [
        join(project, 'node_modules/typescript/bin/tsc'),
        '--strict',
        '--module',
        'nodenext',
        '--target',
        'es2022',
        'program.ts',
      ],
      { cwd },
    )
    assert.equal(compiled.code, 0, compiled.stdout)
    assert.equal((await start(process.execPath, ['program.js'], { cwd })).stdout, 'true 1\n')

    assert.equal(smtp.messages.length, 2)
    for (const { bytes } of smtp.messages)
      assert.ok(look((await parseMail(bytes)).images[0].part.content).ink().count > 100)
  })
}
