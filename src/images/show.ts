import type { Element } from 'hast'
import { codeBlock } from '../document/theme/code-block.js'
import { colours, columnWidth, gap } from '../document/theme/palette.js'
import { setStyle, styleOf } from '../html/style.js'
import { attribute, element, text } from '../html/tree.js'
import type { PreparedImage } from './image-pipeline.js'
import type { Fit } from './picture.js'

/** Badges and icons are no taller than this. */
const tallestBadge = 40

function makeFluid(node: Element): void {
  const style = new Map([
    ['border', '0'],
    ['vertical-align', 'middle'],
    ...styleOf(node),
    ['max-width', '100%'],
    ['height', 'auto'],
  ])
  style.delete('width')
  setStyle(node, style)
  node.properties.alt = attribute(node, 'alt')
}

export function show(node: Element, image: PreparedImage, isPainted: boolean): void {
  // Dark mode changes the page and never the picture, so dark lines on nothing would vanish.
  if (image.isTransparent && image.height > tallestBadge && !isPainted)
    node.properties.style = `background-color:#ffffff;${attribute(node, 'style')}`
  makeFluid(node)
  // Classic Outlook reads only the attributes, and without them shows every pixel.
  Object.assign(node.properties, { src: `cid:${image.part.cid}`, width: image.width, height: image.height })
}

/** The size of an image that is not fetched is unknown, so it gets only the one that the author asked for. */
export function showRemotely(node: Element, { width, height, room }: Fit): void {
  makeFluid(node)
  if (height && !width) node.properties.style = attribute(node, 'style').replace('height:auto', `height:${height}px`)
  Object.assign(node.properties, {
    src: attribute(node, 'src').replace(/^\/\//, 'https://'),
    width: width && Math.round(Math.min(width, room)),
    height: width ? undefined : height,
  })
}

export function showAsLink(node: Element, ancestors: Element[]): void {
  const href = attribute(node, 'src').replace(/^\/\//, 'https://')
  const isLinked = ancestors.some(({ tagName }) => tagName === 'a')
  const link = isLinked ? element('span') : element('a', { href, style: `color:${colours.accent}` })
  Object.assign(node, link, { children: [text(attribute(node, 'alt').trim() || href)] })
}

/** Takes the place of the paragraph that holds a diagram. */
export function showAsCode(node: Element, ancestors: Element[], source: string): void {
  const block = codeBlock(element('pre', {}, [source]), columnWidth(700))
  block.properties.style += `;margin-bottom:${gap}px`
  Object.assign(ancestors.at(-1) ?? node, block)
}
