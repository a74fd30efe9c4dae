import type { Element, ElementContent } from 'hast'
import { setStyle } from '../../../html/style.js'
import { element, text } from '../../../html/tree.js'
import type { Size } from '../../../images/picture.js'
import { layOutFlow } from '../../../images/svg/labels/boxes.js'
import { absoluteLength } from '../../../images/svg/size.js'
import { fonts } from './fonts.js'
import { attributesOf, type DomElement, isElement, isText } from './nodes.js'
import { declaredStyle, textStyleOf } from './styles.js'

function toTree(node: DomElement): Element {
  const children = node.childNodes.flatMap((child): ElementContent[] => {
    if (isElement(child)) return [toTree(child)]
    return isText(child) ? [text(child.textContent ?? '')] : []
  })
  const tree = element(node.localName, Object.fromEntries(attributesOf(node)), children)
  setStyle(tree, declaredStyle(node))
  return tree
}

/** The size of an HTML label. It comes from the layout that later draws the label, so the text fits its shape. */
export function labelSize(node: DomElement): Size {
  const layOut = (width: number) =>
    layOutFlow([toTree(node)], { width, height: undefined, text: textStyleOf(node.parentElement), fontSet: fonts })
  const style = declaredStyle(node)
  const { contentWidth, height } = layOut(Infinity)
  // A table grows to hold a word that cannot be broken.
  if (style.get('display') === 'table') return { width: contentWidth, height }
  // Mermaid wraps a label only if its width is exactly the `max-width`.
  return { width: Math.min(contentWidth, absoluteLength(style.get('max-width')) ?? Infinity), height }
}
