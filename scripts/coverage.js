// Reports which lines of src/ the tests run, in any process. It takes the arguments of `npm test`.
import { spawnSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { CoverageReport } from 'monocart-coverage-reports'

const raw = resolve('coverage/raw')

// Built first, so that the bundler itself is not measured.
await import('./build.js')
rmSync('coverage', { recursive: true, force: true })
const { status } = spawnSync(process.execPath, ['scripts/test.js', ...process.argv.slice(2)], {
  stdio: 'inherit',
  env: {
    ...process.env,
    NODE_V8_COVERAGE: raw,
    NODE_OPTIONS: `--import=${new URL('save-coverage.js', import.meta.url)}`,
    // The committed bundle has no source maps.
    TEST_COMMITTED_DIST: '',
  },
})

const built = pathToFileURL('build/').href
const report = new CoverageReport({
  outputDir: 'coverage/report',
  entryFilter: ({ url }) => url.startsWith(built),
  sourceFilter: (path) => /^src\/.*\.ts$/.test(path),
  // A file that no test loads counts too.
  all: { dir: 'src', filter: '**/*.ts' },
  reports: ['v8', ['console-details', { metrics: ['lines', 'functions'], maxCols: 40 }]],
})
await report.addFromDir(raw)
await report.generate()
rmSync(raw, { recursive: true })
console.log('Open coverage/report/index.html to see each line.')
process.exitCode = status ?? 1
