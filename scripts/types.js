import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'

/** Checks the types of src/, and writes index.d.ts and the declarations that it imports. */
export function writeTypes(folder) {
  const all = mkdtempSync(join(tmpdir(), 'inkpost-types-'))
  const copied = new Set()
  function copy(path) {
    if (copied.has(path)) return
    copied.add(path)
    const source = readFileSync(join(all, path), 'utf8')
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), source)
    for (const [, imported] of source.matchAll(/(?:from |import\()['"]([^'"]+)['"]/g)) {
      if (!imported.startsWith('.')) throw new Error(`The public types need ${imported}, which users do not have`)
      copy(join(dirname(path), imported.replace(/\.js$/, '.d.ts')))
    }
  }
  try {
    const tsc = ['node_modules/typescript/bin/tsc', '--emitDeclarationOnly', '--outDir', all]
    execFileSync(process.execPath, tsc, { stdio: 'inherit' })
    copy('index.d.ts')
  } finally {
    rmSync(all, { recursive: true })
  }
}
