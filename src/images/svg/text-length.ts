import type { Element } from 'hast'
import { attribute, childElements } from '../../html/tree.js'
import { coordinate } from './matrix.js'

/** The advance of each character of a text, in user units, beside the character. */
export type Advances = (node: Element) => { character: string; advance: number }[]

function withSpacesCollapsed(glyphs: ReturnType<Advances>): ReturnType<Advances> {
  const isSpace = (index: number) => /[ \t\r\n]/.test(glyphs[index]?.character ?? ' ')
  const end = glyphs.findLastIndex((_, index) => !isSpace(index))
  return glyphs.filter((_, index) => index <= end && !(isSpace(index) && isSpace(index - 1)))
}

/**
 * resvg stretches each piece of a text to the whole `textLength`, and its `<tspan>`s not at all. So a text of several
 * pieces gets the letter spacing, or the scale, that gives it that length.
 */
export function applyTextLength(node: Element, advances: Advances, keepsSpaces: boolean): void {
  const wanted = coordinate(node, 'textLength')
  if (!(wanted > 0) || childElements(node).length === 0) return
  const glyphs = keepsSpaces ? advances(node) : withSpacesCollapsed(advances(node))
  const natural = glyphs.reduce((total, { advance }) => total + advance, 0)
  if (!(natural > 0)) return
  const x = coordinate(node, 'x')
  const isScaled = node.properties.lengthAdjust === 'spacingAndGlyphs' || glyphs.length === 1
  if (isScaled && node.tagName === 'text' && !Number.isNaN(x)) {
    const scale = wanted / natural
    node.properties.transform = `${attribute(node, 'transform')} matrix(${scale} 0 0 1 ${x * (1 - scale)} 0)`
  } else {
    node.properties['letter-spacing'] = (wanted - natural) / Math.max(1, glyphs.length - 1)
  }
  node.properties.textLength = undefined
}
