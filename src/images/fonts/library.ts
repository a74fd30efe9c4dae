import { readdirSync } from 'node:fs'
import { homedir } from 'node:os'
import { basename, join } from 'node:path'
import { shippedFile } from '../../base/assets.js'
import { lazy, remember } from '../../base/memo.js'
import type { Problems } from '../../base/problems.js'
import type { FoundFile } from '../../source/files.js'
import { type Font, readFont } from './sfnt.js'

export type BundledName =
  | 'Arimo-Regular'
  | 'Arimo-Bold'
  | 'Arimo-Italic'
  | 'Tinos-Regular'
  | 'Tinos-Bold'
  | 'DejaVuSans'
  | 'DejaVuSans-Bold'
  | 'DejaVuSansMono'

const fonts = new Map<string, Font | undefined>()
const cached = (path: string) => remember(fonts, path, () => readFont(path))

export function bundledFont(name: BundledName): Font {
  const font = cached(shippedFile('assets', `${name}.ttf`))
  if (!font) throw new Error(`the bundled font ${name} is missing`)
  return font
}

export function userFonts(files: FoundFile[], problems: Problems): Font[] {
  return files.flatMap(({ path, name }) => {
    const font = readFont(path)
    if (!font)
      problems.error(
        `fonts names ${name}, which is not a TrueType or OpenType font with plain outlines. WOFF and colour fonts cannot be drawn.`,
      )
    return font ?? []
  })
}

const systemFontPaths = lazy(() => {
  const folders = [
    '/usr/share/fonts',
    '/usr/local/share/fonts',
    '/System/Library/Fonts',
    '/Library/Fonts',
    'C:\\Windows\\Fonts',
  ]
  const paths = [
    ...folders,
    ...['.fonts', '.local/share/fonts', 'Library/Fonts'].map((folder) => join(homedir(), folder)),
  ].flatMap((folder) => {
    try {
      return readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name))
    } catch {
      return []
    }
  })
  const oddness = (path: string) =>
    Number(/bold|italic|oblique|light|thin|black/i.test(basename(path))) * 2 +
    Number(!/sans|gothic/i.test(basename(path)))
  // macOS's Last Resort claims every character, and draws a box for each.
  return paths
    .filter((path) => /\.(ttf|otf|ttc)$/i.test(path) && !/lastresort/i.test(path))
    .sort((a, b) => oddness(a) - oddness(b) || (a < b ? -1 : 1))
})

/** Searches the machine's fonts, which is slow, and so is done only for a character that no other font has. */
export function systemFontWith(character: string): Font | undefined {
  const path = systemFontPaths().find((candidate) => cached(candidate)?.has(character))
  return path ? cached(path) : undefined
}
