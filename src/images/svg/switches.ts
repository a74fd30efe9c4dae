import type { Element } from 'hast'
import { attribute, childElements, findAll, rewrite, textOf } from '../../html/tree.js'
import { absoluteLength } from './size.js'

/** draw.io appends "Text is not SVG - cannot display", linked to its FAQ, for viewers with no HTML. */
function isDrawioNotice(choice: Element): boolean {
  const linksToFaq = findAll(choice, 'a').some((link) => /svg-export-text-problems/.test(attribute(link, 'href')))
  return linksToFaq || /^\s*(Text is not SVG|Viewer does not support full SVG)/.test(textOf(choice))
}

/** Whether a label can be positioned: it has a width of its own or, as in draw.io, a flex box. */
function hasPosition(label: Element): boolean {
  return (
    Boolean(absoluteLength(attribute(label, 'width'))) ||
    childElements(label).some((box) => /display:\s*flex/.test(attribute(box, 'style')))
  )
}

/** Takes the HTML branch of a `<switch>`, as a browser does: draw.io's fallback is cut short and never wraps. */
export function resolveSwitches(svg: Element): void {
  rewrite(svg, (node) => {
    if (node.tagName !== 'switch') return undefined
    const [first, second] = childElements(node)
    if (first?.tagName !== 'foreignObject') return isDrawioNotice(node) ? [] : undefined
    // Illustrator keeps its private data in an empty foreignObject, ahead of the whole drawing.
    const chosen = (hasPosition(first) && textOf(first).trim()) || !second ? first : second
    Object.assign(node, { tagName: 'g', children: [chosen] })
    return undefined
  })
}
