import type { Nodes, Root } from 'hast'
import { attribute, findAll, isElement, textOf } from '../html/tree.js'

export const headingNames = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6']

export function oneLine(value: string): string {
  return value.replace(/[\s\p{Cc}]+/gu, ' ').trim()
}

function headingText(node: Nodes): string {
  if (isElement(node, 'br')) return ' '
  if (node.type !== 'element') return textOf(node)
  return node.textForm === undefined ? node.children.map(headingText).join('') : ''
}

/** The first heading as plain text. Badges beside it are left out; a heading that is only a logo gives its alt text. */
export function firstHeading(tree: Root): string | undefined {
  for (const heading of findAll(tree, ...headingNames)) {
    const title =
      oneLine(headingText(heading)) || oneLine(findAll(heading, 'img').map((image) => attribute(image, 'alt'))[0] ?? '')
    if (title) return title
  }
  return undefined
}
