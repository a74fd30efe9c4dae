import { isBuiltin } from 'node:module'
import { parseSync } from 'rolldown/utils'

/** Turns one import of a built-in module into constants. Any other import stays. */
function withoutImport(line) {
  const [{ source, specifiers }] = parseSync('import.js', line).program.body
  if (!isBuiltin(source.value)) return line
  const module = `process.getBuiltinModule(${source.raw})`
  const valueFor = ({ type, imported }) => {
    if (type === 'ImportNamespaceSpecifier') return `{ __proto__: ${module}, default: ${module} }`
    return imported && imported.name !== 'default' ? `${module}.${imported.name}` : module
  }
  return specifiers.map((specifier) => `const ${specifier.local.name} = ${valueFor(specifier)};`).join(' ')
}

/**
 * A bundler plugin. Importing one of Node's own modules reads every property of it, and some of those load more code:
 * the WebSocket of node:http loads all of undici. process.getBuiltinModule reads none, so a run starts sooner.
 */
export const builtInsWithoutImport = {
  name: 'built-ins-without-import',
  renderChunk: (code) => ({
    // The bundler puts the imports of a chunk first, one to a line.
    code: code.replace(/^(?:import .*\n)+/, (imports) => imports.replace(/.+/g, withoutImport)),
    // Every line stays where it was, so the source map still holds.
    map: null,
  }),
}
