import type { Root } from 'hast'
import { quote } from '../base/diagnostics.js'
import { attribute, placeOf, rewrite, text } from '../html/tree.js'
import { isRemote, schemeOf } from '../html/urls.js'
import type { DocumentContext } from './context.js'

/** Leaves only the alt text of each image that is a file, where no folder may be read. */
export function withholdLocalImages(tree: Root, { origin, problems }: DocumentContext): void {
  rewrite(tree, (node) => {
    const src = attribute(node, 'src')
    if (node.tagName !== 'img' || !src || isRemote(src) || schemeOf(src)) return undefined
    problems.warn(`The image ${quote(src)} was left out. To embed local images, pass --root.`, placeOf(node, origin))
    return [text(attribute(node, 'alt') || src)]
  })
}
