import type { Element, ElementContent } from 'hast'
import { attribute, childElements, element, text, textOf } from '../../../html/tree.js'

const spacedOperator = /^[-+−=<>≤≥≠≈≡×÷±∓⋅→←⇒⇔∈⊂∪∩]$/

function inBrackets(part: Element | undefined): ElementContent[] {
  if (!part) return []
  const isOneTerm = /^([\d.]+|\p{L})$/u.test(textOf(part).trim()) && part.tagName !== 'mfrac'
  const content = formulaOnOneLine(part)
  return isOneTerm && content.length === 1 ? content : [text('('), ...content, text(')')]
}

function joined(parts: Element[], separator: string): ElementContent[] {
  return parts.flatMap((part, index) => [...(index > 0 ? [text(separator)] : []), ...formulaOnOneLine(part)])
}

/** Writes MathML as inline HTML that keeps its meaning: a fraction gets a slash, and a root its sign and brackets. */
export function formulaOnOneLine(node: Element): ElementContent[] {
  const parts = childElements(node)
  const [first, second, third] = parts
  const content = (part: Element | undefined) => (part ? formulaOnOneLine(part) : [])
  const script = (tagName: string, part: Element | undefined) => element(tagName, {}, content(part))
  switch (node.tagName) {
    case 'annotation':
    case 'mphantom':
      return []
    case 'mspace':
      return [text(' ')]
    case 'mo':
      return [text(spacedOperator.test(textOf(node)) ? ` ${textOf(node)} ` : textOf(node))]
    case 'mfrac':
      // With no line, it is a binomial coefficient.
      if (Number.parseFloat(attribute(node, 'linethickness')) === 0) return joined(parts, '; ')
      return [...inBrackets(first), text('/'), ...inBrackets(second)]
    case 'msqrt':
      return [text('√'), ...inBrackets({ ...node, tagName: 'mrow' })]
    case 'mroot':
      return [script('sup', second), text('√'), ...inBrackets(first)]
    case 'msup':
    case 'mover':
      return [...content(first), script('sup', second)]
    case 'msub':
    case 'munder':
      return [...content(first), script('sub', second)]
    case 'msubsup':
    case 'munderover':
      return [...content(first), script('sub', second), script('sup', third)]
    case 'mtable':
      return joined(parts, '; ')
    case 'mtr':
      return joined(parts, ', ')
    default:
      return parts.length > 0 ? parts.flatMap(formulaOnOneLine) : [text(textOf(node))]
  }
}
