import { writeFileSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { build } from 'rolldown'
import { addRuntimeFiles } from './runtime-files.js'

/** src/images/svg/draw.ts gives "images-svg-draw", and a file of @jsquash/png gives "jsquash-png". */
function nameOf(module) {
  const path = relative('.', module).replaceAll('\\', '/')
  const name = /.*node_modules\/@?((?<=@)[^/]+\/[^/]+|[^/]+)/.exec(path)?.[1] ?? path.replace(/^src\/|\.\w+$/g, '')
  return name.replaceAll('/', '-')
}

/** A chunk is named after the module that is imported to load it, or else its last, which imports the others. */
function chunkFileName({ name, facadeModuleId, moduleIds }) {
  const module = facadeModuleId ?? moduleIds.findLast((id) => !id.startsWith('\0'))
  return `chunks/${module ? nameOf(module) : name}.js`
}

/** Bundles src/ into a folder that runs with no node_modules. Returns the paths of the modules that went in. */
export async function bundle(folder, { sourcemap = false } = {}) {
  const { output } = await build({
    input: 'src/bundle.ts',
    platform: 'node',
    resolve: {
      alias: { undici: resolve('scripts/no-undici.js') },
      // Keeps the output the same when node_modules is a link to another folder.
      symlinks: false,
    },
    transform: { target: 'node20.19' },
    onLog(level, log, report) {
      // A warning, such as an import that was not found, means a bundle that fails when it runs.
      report(level === 'warn' ? 'error' : level, log)
    },
    checks: { pluginTimings: false },
    output: {
      dir: folder,
      entryFileNames: chunkFileName,
      chunkFileNames: chunkFileName,
      minify: true,
      // licenses.txt holds the notices.
      comments: false,
      sourcemap,
    },
  })
  addRuntimeFiles(folder, './chunks/bundle.js')
  writeFileSync(join(folder, 'index.js'), "export { compose, InkpostError, render, send } from './chunks/bundle.js'\n")
  return output.flatMap((chunk) => chunk.moduleIds ?? [])
}
