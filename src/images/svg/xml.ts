import { parseXml, XmlElement, XmlError, XmlText } from '@rgrove/parse-xml'
import type { Element, ElementContent } from 'hast'
import { refuse } from '../../base/diagnostics.js'
import { element, text } from '../../document/tree.js'

function toTree(node: XmlElement): Element {
  const children = node.children.flatMap((child): ElementContent[] => {
    if (child instanceof XmlElement) return [toTree(child)]
    return child instanceof XmlText ? [text(child.text)] : []
  })
  return element(node.name, { ...node.attributes }, children)
}

/** Parses SVG into the same kind of tree as HTML, but with attributes under their names as written. */
export function parseSvg(source: string, name: string): Element {
  try {
    return toTree(parseXml(source.trimStart()).root as XmlElement)
  } catch (error) {
    if (!(error instanceof XmlError)) throw error
    return refuse(`${name} is not valid SVG: ${error.message.split('\n')[0]}. Export it again.`)
  }
}

const escapes: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

function escapeXml(value: string): string {
  return value.replace(/[&<>"]/g, (character) => escapes[character] ?? character)
}

export function toXml(node: ElementContent): string {
  if (node.type !== 'element') return node.type === 'text' ? escapeXml(node.value) : ''
  let attributes = ''
  for (const [name, value] of Object.entries(node.properties)) {
    if (value !== undefined) attributes += ` ${name}="${escapeXml(String(value))}"`
  }
  return `<${node.tagName}${attributes}>${node.children.map(toXml).join('')}</${node.tagName}>`
}
