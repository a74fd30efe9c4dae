import type { FS } from 'liquidjs'
import { quote, refuse } from '../base/diagnostics.js'
import type { Files, Origin } from '../source/files.js'

export type TemplateTexts = Map<string, string | undefined>

/** Liquid's view of the files: partials beside the source, inside the root. `texts` holds every template read so far, a partial with its name. */
export function partialFiles(origin: Origin, files: Files, texts: TemplateTexts): FS {
  function read(name: string): string {
    // A name that no template spells out came from a value.
    if (![...texts.keys()].some((text) => text.includes(`'${name}'`) || text.includes(`"${name}"`))) {
      refuse(`The partial ${quote(name)} must be named in quotes: a value cannot choose a file.`)
    }
    const withExtension = /\.\w+$/.test(name)
      ? undefined
      : files.firstBeside(
          origin,
          ['md', 'liquid', 'html'].map((extension) => `${name}.${extension}`),
        )
    const file = withExtension ?? files.referred('The partial', name, origin)
    const text = files.readText(file)
    texts.set(text, file.name)
    return text
  }
  return {
    resolve: (_folder, name) => name,
    exists: async () => true,
    existsSync: () => true,
    readFile: async (name) => read(name),
    readFileSync: read,
  }
}
