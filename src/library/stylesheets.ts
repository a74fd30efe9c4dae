import { refuse } from '../base/diagnostics.js'
import type { SourceFile } from '../options/hooks.js'
import { splitList } from '../options/settings.js'
import { cleanText } from '../source/decode.js'
import type { Options } from './public.js'

/** A file's name may hold a brace or a semicolon too, but CSS does not end in an extension. */
function isCss(entry: string): boolean {
  return /[{;]|\/\*/.test(entry) && !/\.[a-z]+$/i.test(entry.trim())
}

/** Sorts the entries of `css` into paths and text. Their order is kept, since a later rule wins. */
export function readStylesheets(css: Options['css']): (string | SourceFile)[] {
  return [css || []].flat().flatMap((entry): (string | SourceFile)[] => {
    if (entry instanceof Uint8Array) return [{ name: 'css', text: cleanText(new TextDecoder().decode(entry)) }]
    if (typeof entry === 'string')
      return isCss(entry) ? [{ name: 'css', text: cleanText(entry) }] : splitList(Array.isArray(css) ? [entry] : entry)
    if (typeof entry?.text === 'string') return [{ name: entry.name ?? 'css', text: cleanText(entry.text) }]
    return refuse('An entry of css is not a stylesheet. Give a path, CSS as text or bytes, or { name, text }.')
  })
}
