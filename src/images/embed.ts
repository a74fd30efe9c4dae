import type { Root } from 'hast'
import type { Problems } from '../base/problems.js'
import { attribute, findAll, placeOf } from '../document/tree.js'
import { isRemote } from '../document/urls.js'
import type { Origin } from '../source/files.js'
import { fitOf, type InlineImage } from './picture.js'
import type { Studio } from './studio.js'

export interface EmbedContext {
  studio: Studio
  problems: Problems
  origin: Origin
  room: number
}

/** Points every image of the tree at an inline part, and returns the distinct parts. */
export async function embedImages(
  tree: Root,
  { studio, problems, origin, room }: EmbedContext,
): Promise<InlineImage[]> {
  const local = findAll(tree, 'img').filter((node) => !isRemote(attribute(node, 'src')))
  const parts = await Promise.all(
    local.map(async (node) => {
      const image = await problems.settle(
        studio.prepare(attribute(node, 'src'), origin, fitOf(node, room)),
        placeOf(node, origin),
      )
      if (!image) return []
      Object.assign(node.properties, {
        src: `cid:${image.part.cid}`,
        width: image.width,
        height: undefined,
        style: 'max-width:100%;height:auto',
      })
      return [image.part]
    }),
  )
  return [...new Map(parts.flat().map((part) => [part.cid, part])).values()]
}
