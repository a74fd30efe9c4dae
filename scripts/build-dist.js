// Builds dist/. Run it with `npm run bundle`.
import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { bundle } from './bundle.js'
import { licences } from './licences.js'
import { assets } from './runtime-files.js'
import { writeTypes } from './types.js'

// Built aside, so that a failure leaves dist/ as it was.
const next = 'build/next-dist'
rmSync(next, { recursive: true, force: true })
mkdirSync(next, { recursive: true })

writeTypes(join(next, 'types'))
const bundled = await bundle(next)
// The native binary is built from the source of @resvg/resvg-js, and its own package holds no licence text.
const shipped = Object.values(assets).map((source) => `node_modules/${source.replace('-linux-x64-gnu/', '/')}`)
writeFileSync(join(next, 'licenses.txt'), licences([...bundled, ...shipped]))

rmSync('dist', { recursive: true, force: true })
renameSync(next, 'dist')
