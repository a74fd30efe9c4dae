import type { Element, Parents } from 'hast'
import { edgesOf, pixels, type Style, styleOf } from '../html/style.js'
import { attribute, childElements, findAll } from '../html/tree.js'

/** The least that a cell of text needs beside a cell with a picture. */
const textCellWidth = 110

function sideways(style: Style, box: 'padding' | 'margin', whole: number): number {
  const { left, right } = edgesOf(style, box, (length) => pixels(length, whole))
  return left + right
}

/** A cell with no width of its own shares its row with the others that hold pictures. */
function shareOfRow(row: Element, room: number): number {
  const cells = childElements(row, 'td', 'th')
  const pictured = Math.max(1, cells.filter((cell) => findAll(cell, 'img').length > 0).length)
  return Math.max((room - (cells.length - pictured) * textCellWidth) / pictured, room / cells.length)
}

/** The width left inside the last of `ancestors`. Classic Outlook does not shrink an image to fit, so this must be known. */
export function roomWithin(ancestors: Element[], pageWidth: number): number {
  return ancestors.reduce((room, node, depth) => {
    const style = styleOf(node)
    const stated = pixels(style.get('width'), room) ?? pixels(attribute(node, 'width'), room)
    const row = /^t[dh]$/.test(node.tagName) ? ancestors[depth - 1] : undefined
    const outer = stated || (row ? shareOfRow(row, room) : room - sideways(style, 'margin', room))
    const capped = Math.min(outer, room, pixels(style.get('max-width'), room) || room)
    return Math.max(16, capped - sideways(style, 'padding', room))
  }, pageWidth)
}

/** Every element for which `wanted` holds, with the elements around it from the outermost in. */
export function withAncestors(
  parent: Parents,
  wanted: (node: Element) => boolean,
): { node: Element; ancestors: Element[] }[] {
  const found: { node: Element; ancestors: Element[] }[] = []
  const ancestors: Element[] = []
  const search = (current: Parents) => {
    for (const node of current.children) {
      if (node.type !== 'element') continue
      if (wanted(node)) found.push({ node, ancestors: [...ancestors] })
      ancestors.push(node)
      search(node)
      ancestors.pop()
    }
  }
  search(parent)
  return found
}
