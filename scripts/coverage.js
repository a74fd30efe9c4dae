// Reports which lines of src/ the tests run, in any process. It takes the arguments of `npm test`.
import { spawnSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { resolve } from 'node:path'

const raw = resolve('coverage/raw')
const node = (args, env) => spawnSync(process.execPath, args, { stdio: 'inherit', env }).status ?? 1

// Built first, so that the bundler itself is not measured.
await import('./build.js')
rmSync('coverage', { recursive: true, force: true })
const tested = node(['scripts/test.js', ...process.argv.slice(2)], {
  ...process.env,
  NODE_V8_COVERAGE: raw,
  NODE_OPTIONS: `--import=${new URL('save-coverage.js', import.meta.url)}`,
  // The committed bundle has no source maps.
  TEST_COMMITTED_DIST: '',
})
const reported = node([
  'node_modules/c8/bin/c8.js',
  'report',
  `--temp-directory=${raw}`,
  '--merge-async',
  '--exclude-after-remap',
  '--all',
  '--src=src',
  '--include=src/**/*.ts',
  '--reporter=text',
  '--reporter=html',
])
rmSync(raw, { recursive: true, force: true })
console.log('Open coverage/index.html to see each line.')
process.exitCode = tested || reported
