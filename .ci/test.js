// Runs the test files of the given folders. Node 20 expands no globs, and neither does the shell on Windows.
import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'

const files = process.argv.slice(2).flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.test.js'))
    .map((name) => join(folder, name)),
)
if (files.length === 0) throw new Error('No test files were found')
const flags = ['--test', '--test-reporter=spec', `--test-concurrency=${availableParallelism()}`]
process.exitCode = spawnSync(process.execPath, [...flags, ...files], { stdio: 'inherit' }).status ?? 1
