// Bundles build/ into dist/ with ncc.
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import ncc from '@vercel/ncc'
import { transformSync } from 'esbuild'
import { licences } from './licences.js'
import { assets, ship } from './ship.js'

// ncc has no aliases, but it follows the paths of the tsconfig.json that this variable names.
const compilerOptions = { baseUrl: '.', paths: { undici: ['../.ci/no-undici.js'] } }
writeFileSync('build/tsconfig.json', JSON.stringify({ compilerOptions }))
process.env.TS_NODE_PROJECT = resolve('build/tsconfig.json')

const bundle = await ncc(resolve('build/bundle.js'), {
  cache: false,
  quiet: true,
  esm: true,
  target: 'es2022',
  assetBuilds: false,
  filterAssetBase: resolve('build/none'),
})

const next = 'build/dist'
mkdirSync(next)
// ncc minifies its entry alone, and nearly all of the code is in chunks.
const minify = (code) =>
  transformSync(String(code), { minify: true, format: 'esm', target: 'node20', legalComments: 'none' }).code
writeFileSync(join(next, 'bundle.js'), minify(bundle.code))
for (const [name, { source }] of Object.entries(bundle.assets)) {
  if (/^\d+\.\w+\.js$/.test(name)) writeFileSync(join(next, name), minify(source))
}
ship(next)
writeFileSync(join(next, 'index.js'), "export { compose, InkpostError, render, send } from './bundle.js'\n")

/** Copies a declaration file, and those that it imports. */
function copyTypes(path, copied = new Set()) {
  if (copied.has(path)) return
  copied.add(path)
  const source = readFileSync(join('build', path), 'utf8')
  mkdirSync(dirname(join(next, 'types', path)), { recursive: true })
  writeFileSync(join(next, 'types', path), source)
  for (const [, imported] of source.matchAll(/from '([^']+)'/g)) {
    if (!imported.startsWith('.')) throw new Error(`The public types need ${imported}, which users do not have`)
    copyTypes(join(dirname(path), imported.replace(/\.js$/, '.d.ts')), copied)
  }
}
copyTypes('index.d.ts')

const bundled = [...bundle.stats.compilation.modules]
  .flatMap((module) => module.modules ?? [module])
  .map((module) => module.resource ?? '')
// The native binary is built from the source of @resvg/resvg-js, and its own package holds no licence text.
const shipped = Object.values(assets).map((source) => `node_modules/${source.replace('-linux-x64-gnu/', '/')}`)
writeFileSync(join(next, 'licenses.txt'), licences([...bundled, ...shipped]))

rmSync('dist', { recursive: true, force: true })
renameSync(next, 'dist')
