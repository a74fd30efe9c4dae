// Compiles src/ to build/, which runs as it is: unit tests import it, and ncc bundles it.
import { execFileSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { ship } from './ship.js'

rmSync('build', { recursive: true, force: true })
try {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' })
} catch {
  process.exit(1)
}
ship('build')
