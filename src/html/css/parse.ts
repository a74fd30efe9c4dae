import type { Root } from 'postcss'
import parse from 'postcss/lib/parse'

/** Parses CSS. Source maps are off: a comment could name any file of the machine as one. */
export function parseCss(css: string): Root {
  return parse(css, { map: false }) as Root
}
