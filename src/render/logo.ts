import type { Element } from 'hast'
import { element } from '../html/tree.js'
import type { RenderContext } from './context.js'
import type { LogoSource } from './identity.js'

const height = 36

/** The logo's image. Its alt text is the sender's name, which is what a logo says. */
export function logoImage({ src, origin }: LogoSource, { settings }: RenderContext): Element {
  const name = /^"?([^"<{]+?)"?\s*</.exec(settings.from ?? '')?.[1]
  const style = 'background-color:#ffffff'
  return { ...element('img', { className: ['ink-logo'], src, alt: name ?? 'Logo', height, style }), origin }
}
