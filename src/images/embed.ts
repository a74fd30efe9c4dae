import type { Element, Root } from 'hast'
import type { Problems } from '../base/problems.js'
import { replaceUrls, urlsIn } from '../document/css/urls.js'
import { setStyle, styleOf } from '../document/style.js'
import { attribute, hasClass, placeOf } from '../document/tree.js'
import { isRemote } from '../document/urls.js'
import type { Origin } from '../source/files.js'
import { fitOf, type InlineImage } from './picture.js'
import { roomWithin, withAncestors } from './room.js'
import type { PreparedImage, Studio } from './studio.js'

export interface EmbedContext {
  studio: Studio
  problems: Problems
  origin: Origin
  width: number
}

/** Badges and icons are no taller than this. They sit in a line of text, and never shrink. */
const tallestBadge = 40

function show(node: Element, image: PreparedImage, isPainted: boolean): void {
  const own = styleOf(node)
  const isBadge = image.height <= tallestBadge
  const style = new Map([
    ['border', '0'],
    ['vertical-align', 'middle'],
    ...own,
    ['max-width', '100%'],
    ['height', 'auto'],
  ])
  style.delete('width')
  // Dark mode changes the page and never the picture, so dark lines on nothing would vanish.
  if (image.isTransparent && !isBadge && !isPainted && !own.has('background'))
    style.set('background-color', own.get('background-color') ?? '#ffffff')
  setStyle(node, style)
  // Classic Outlook reads only the attribute, and without it shows every pixel.
  Object.assign(node.properties, {
    src: `cid:${image.part.cid}`,
    alt: attribute(node, 'alt'),
    width: image.width,
    height: image.height,
  })
}

async function embedImage(node: Element, ancestors: Element[], context: EmbedContext): Promise<InlineImage[]> {
  const { studio, problems, width, origin } = context
  if (isRemote(attribute(node, 'src'))) return []
  const place = placeOf(node, origin)
  const image = await problems.settle(
    studio.prepare(attribute(node, 'src'), origin, fitOf(node, roomWithin(ancestors, width))),
    place,
  )
  if (!image) return []
  for (const warning of image.warnings) problems.warn(warning, place)
  const isThemed = ancestors.some((ancestor) => hasClass(ancestor, 'ink-content'))
  show(node, image, !isThemed || ancestors.some((ancestor) => hasClass(ancestor, 'ink-painted')))
  return [image.part]
}

async function embedBackgrounds(
  node: Element,
  { studio, problems, origin, width }: EmbedContext,
): Promise<InlineImage[]> {
  const [background, style] = [attribute(node, 'background'), attribute(node, 'style')]
  const parts = new Map<string, InlineImage>()
  for (const url of [background, ...urlsIn(style)].filter((url) => url && !url.startsWith('#') && !isRemote(url))) {
    const image = await problems.settle(
      studio.prepare(url, origin, { width: undefined, height: undefined, room: width }),
      placeOf(node, origin),
    )
    if (image) parts.set(url, image.part)
  }
  const inline = (url: string) => (parts.has(url) ? `cid:${parts.get(url)?.cid}` : url)
  Object.assign(node.properties, {
    background: inline(background) || undefined,
    style: replaceUrls(style, inline) || undefined,
  })
  return [...parts.values()]
}

function hasPicture(node: Element): boolean {
  return node.tagName === 'img' || 'background' in node.properties || Boolean(node.properties.style?.includes('url('))
}

/** Points every image of the page at an inline part, and returns the distinct parts. */
export async function embedImages(page: Root, context: EmbedContext): Promise<InlineImage[]> {
  const parts = await Promise.all(
    withAncestors(page, hasPicture).map(({ node, ancestors }) =>
      node.tagName === 'img' ? embedImage(node, ancestors, context) : embedBackgrounds(node, context),
    ),
  )
  return [...new Map(parts.flat().map((part) => [part.cid, part])).values()]
}
