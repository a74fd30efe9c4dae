import type { Element, ElementContent } from 'hast'
import { setStyle } from '../../../html/style.js'
import { childElements, element, text } from '../../../html/tree.js'
import type { Size } from '../../../images/picture.js'
import { layOutFlow } from '../../../images/svg/labels/boxes.js'
import { formulaOnOneLine } from '../../../images/svg/labels/formulas.js'
import { absoluteLength } from '../../../images/svg/size.js'
import { fonts } from './fonts.js'
import { attributesOf, type DomElement, isElement, isText } from './nodes.js'
import { declaredStyle, textStyleOf } from './styles.js'

/** How many lines of text a formula is high, when a browser lays it out. */
function linesIn(formula: Element): number {
  const parts = childElements(formula).map(linesIn)
  const [sum, tallest] = [parts.reduce((total, lines) => total + lines, 0), Math.max(1, ...parts)]
  if (/^(mfrac|mtable|munder|mover|munderover)$/.test(formula.tagName)) return sum
  return /^(msub|msup|msubsup|msqrt|mroot)$/.test(formula.tagName) ? tallest + 0.25 : tallest
}

/** Room for either way of drawing a formula: on one line, or by a browser, in a wider font and with parts stacked. */
function roomForFormula(formula: Element): Element {
  const style = `font-size:1.2em;white-space:nowrap;line-height:${linesIn(formula) * 1.1}`
  return element('span', { style }, formulaOnOneLine(formula))
}

function toTree(node: DomElement): Element {
  const children = node.childNodes.flatMap((child): ElementContent[] => {
    if (isElement(child)) return [toTree(child)]
    return isText(child) ? [text(child.textContent ?? '')] : []
  })
  const tree = element(node.localName, Object.fromEntries(attributesOf(node)), children)
  setStyle(tree, declaredStyle(node))
  return node.localName === 'math' ? roomForFormula(tree) : tree
}

/** The size of an HTML label. It comes from the layout that later draws the label, so the text fits its shape. */
export function labelSize(node: DomElement): Size {
  const layOut = (width: number) =>
    layOutFlow([toTree(node)], { width, height: undefined, text: textStyleOf(node.parentElement), fontSet: fonts })
  const style = declaredStyle(node)
  const { contentWidth, height } = layOut(Infinity)
  if (style.get('display') === 'table') return { width: contentWidth, height }
  // Mermaid wraps a label only if its width is exactly the `max-width`.
  return { width: Math.min(contentWidth, absoluteLength(style.get('max-width')) ?? Infinity), height }
}
