import { parseXml, XmlElement, XmlError, XmlText } from '@rgrove/parse-xml'
import { decodeHTMLStrict } from 'entities/decode'
import type { Element, ElementContent } from 'hast'
import { type DefaultTreeAdapterMap, parseFragment } from 'parse5'
import { messageOf, refuse } from '../../base/diagnostics.js'
import { element, text } from '../../document/tree.js'

function fromXml(node: XmlElement): Element {
  const children = node.children.flatMap((child): ElementContent[] => {
    if (child instanceof XmlElement) return [fromXml(child)]
    return child instanceof XmlText ? [text(child.text)] : []
  })
  return { type: 'element', tagName: node.name, properties: { ...node.attributes }, children }
}

function fromHtml(node: DefaultTreeAdapterMap['childNode']): ElementContent[] {
  if (!('tagName' in node)) return 'value' in node ? [text(node.value)] : []
  const attributes = node.attrs.map(({ prefix, name, value }) => [prefix ? `${prefix}:${name}` : name, value])
  return [element(node.tagName, Object.fromEntries(attributes), node.childNodes.flatMap(fromHtml))]
}

/** HTML's entities, and those that the file declares, as Illustrator's do. None may refer to another, so none can multiply. */
function entityResolver(source: string): (entity: string) => string | undefined {
  const declarations = source.slice(0, 16_384).matchAll(/<!ENTITY\s+([\w.-]+)\s+(["'])([^&]{0,500}?)\2/g)
  const declared = new Map(Array.from(declarations, ([, name, , value]) => [`&${name};`, value]))
  return (entity) =>
    declared.get(entity) ?? (decodeHTMLStrict(entity) === entity ? undefined : decodeHTMLStrict(entity))
}

/** Parses SVG into the same kind of tree as HTML, but with attributes under their names as written. */
export function parseSvg(source: string, name: string): Element {
  const markup = source.trimStart()
  try {
    return fromXml(parseXml(markup, { resolveUndefinedEntity: entityResolver(markup) }).root as XmlElement)
  } catch (error) {
    // Saved from a browser as outerHTML, a diagram's labels are HTML, in which <br> has no end.
    const isHtml = error instanceof XmlError && /foreignobject/i.test(markup) && markup.trimEnd().endsWith('</svg>')
    const [svg] = isHtml
      ? parseFragment(markup)
          .childNodes.filter(({ nodeName }) => nodeName === 'svg')
          .flatMap(fromHtml)
      : []
    if (svg?.type === 'element') return svg
    const reason = error instanceof RangeError ? 'its elements nest too deeply' : messageOf(error).split('\n')[0]
    return refuse(`${name} is not valid SVG: ${reason}. Export it again.`)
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
