import type { Element } from 'hast'
import { scaffold } from './theme/scaffold.js'

/** Invisible characters that fill the inbox preview, which would otherwise continue with the body's text. */
const filler = '\u034f\u200c\u00a0'.repeat(60)

export function preheaderBlock(preheader: string): Element {
  const style = 'display:none;max-height:0;overflow:hidden;mso-hide:all'
  return scaffold('div', { className: ['ink-preheader'], style }, [`${preheader}${filler}`])
}
