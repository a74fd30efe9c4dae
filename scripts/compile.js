import { build } from 'esbuild'
import { filesIn } from './files.js'
import { addRuntimeFiles } from './runtime-files.js'

/** Turns each file of src/ into one module that a unit test can import. It checks no types. */
export async function compile(folder) {
  await build({
    entryPoints: filesIn('src').filter((file) => /(?<!\.d)\.ts$/.test(file)),
    outbase: 'src',
    outdir: folder,
    format: 'esm',
    target: 'node20.19',
    sourcemap: true,
    logLevel: 'silent',
  })
  addRuntimeFiles(folder, './bundle.js')
}
