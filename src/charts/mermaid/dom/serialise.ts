import type { Element, ElementContent } from 'hast'
import { element, text } from '../../../html/tree.js'
import { attributesOf, type DomDocument, type DomElement, isElement, isText } from './nodes.js'

const namespaces = new Map([
  ['svg', 'http://www.w3.org/2000/svg'],
  ['math', 'http://www.w3.org/1998/Math/MathML'],
])

/** Mermaid keeps an entity such as `#quot;` or `#35;` between these marks until it writes the SVG. */
const markedEntity = /ﬂ°(°?)(\w+)¶ß/g
const notInXml = /[^\t\n\r -\ufffd]/g

function decodeEntities(value: string, document: DomDocument): string {
  return value.replace(markedEntity, (_, isNumeric: string, name: string) => {
    const holder = document.createElement('div')
    holder.innerHTML = `&${isNumeric ? '#' : ''}${name};`
    return holder.textContent ?? ''
  })
}

/** Copies the diagram to a tree that can be written as XML, with no event handlers. */
export function toSvgTree(node: DomElement): Element {
  const decode = (value: string) => decodeEntities(value, node.ownerDocument).replace(notInXml, '')
  const properties = Object.fromEntries(
    attributesOf(node)
      .filter(([name]) => /^(?!on)(xlink:|xml:)?[a-z][\w.-]*$/i.test(name))
      .map(([name, value]) => [name, decode(value)]),
  )
  const isLabel = node.parentElement?.localName === 'foreignObject'
  const xmlns = namespaces.get(node.localName) ?? (isLabel ? 'http://www.w3.org/1999/xhtml' : undefined)
  const children = node.childNodes.flatMap((child): ElementContent[] => {
    if (isElement(child)) return [toSvgTree(child)]
    return isText(child) ? [text(decode(child.textContent ?? ''))] : []
  })
  // A browser that draws the diagram may set a label a little larger than it was measured, and must not cut it.
  if (node.localName === 'foreignObject') properties.overflow = 'visible'
  return element(node.localName, { ...properties, xmlns }, children)
}
