import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { describe, isError, messageOf, refuse } from '../base/diagnostics.js'
import { lazy } from '../base/memo.js'
import { proxiesFrom } from '../base/net/proxy.js'
import type { RawOptions } from '../options/settings.js'
import { options } from '../options/table.js'
import { run } from '../pipeline/run.js'
import { verdict } from '../pipeline/verdict.js'
import { namesDataFile } from '../source/data.js'
import { enclosingWorkTree, gitRepository } from './git.js'

async function command(): Promise<number> {
  const flags = options
    .filter(([, spec]) => !spec.secret)
    .map(([name, { type }]) => [name, { type: type === 'boolean' ? type : 'string' }])
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { ...Object.fromEntries(flags), root: { type: 'string' } },
  })
  const typed: Record<string, unknown> = { path: positionals[1], ...values }
  if (positionals[0] !== 'send' && positionals[0] !== 'build')
    refuse('Usage: inkpost send|build FILE [--option value]…')
  const raw: RawOptions = {}
  for (const [name, { type }] of options) {
    const value = typed[name] ?? process.env[`INKPOST_${name.toUpperCase().replaceAll('-', '_')}`]
    raw[name] =
      (type === 'path' || (name === 'data' && namesDataFile(value))) &&
      typeof value === 'string' &&
      value &&
      !value.includes('\n')
        ? resolve(value)
        : value
  }
  if (positionals[0] === 'build') raw['dry-run'] = true
  const root = typeof typed.root === 'string' ? typed.root : (enclosingWorkTree(process.cwd()) ?? process.cwd())
  const outcome = await run(raw, {
    front: 'cli',
    root,
    proxies: proxiesFrom(process.env),
    repository: lazy(() => gitRepository(root)),
    onProgress() {},
  })
  for (const diagnostic of outcome.diagnostics) console.error(`${diagnostic.severity}: ${describe(diagnostic)}`)
  console.log([verdict(outcome), outcome.emlPath, outcome.htmlPath].filter(Boolean).join('\n'))
  return outcome.diagnostics.some(isError) ? 1 : 0
}

export async function main(): Promise<void> {
  process.exitCode = await command().catch((error: unknown) => {
    console.error(`error: ${messageOf(error)}`)
    return 2
  })
}
