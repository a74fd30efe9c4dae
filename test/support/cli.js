import { join } from 'node:path'
import { packageUnderTest } from './package.js'
import { start } from './process.js'
import { folderWith } from './workspace.js'

const home = folderWith()

export function runCli(args, { files, cwd = folderWith(files), env, input } = {}) {
  const environment = { HOME: home, USERPROFILE: home, TMPDIR: home, ...env }
  return Object.assign(
    start(process.execPath, [join(packageUnderTest, 'dist/cli.js'), ...args], { cwd, env: environment, input }),
    { cwd },
  )
}

/** The options of a test server as INKPOST_ variables. */
export function asVariables(options) {
  return Object.fromEntries(
    Object.entries(options).map(([name, value]) => [
      `INKPOST_${name.toUpperCase().replaceAll('-', '_')}`,
      String(value),
    ]),
  )
}
