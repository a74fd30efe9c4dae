import type { Element, Nodes } from 'hast'
import { attribute, placeOf } from '../html/tree.js'
import { hasPlaceholder, type Placeholders } from '../template/placeholders.js'
import type { DocumentContext } from './context.js'

function fillAttribute(tagName: string, name: string, value: string, placeholders: Placeholders): string {
  if (name === 'style') return placeholders.css(value)
  if (name === 'href' && (tagName === 'a' || tagName === 'component')) return placeholders.url(value)
  const isReference = /^(src|srcSet|href|xLinkHref)$/.test(name) || (name === 'background' && tagName !== 'component')
  return isReference ? placeholders.reference(value) : placeholders.text(value)
}

function fillAll<Values extends object>(values: Values, tagName: string, placeholders: Placeholders): Values {
  const fill = (name: string, value: unknown): unknown => {
    if (Array.isArray(value)) return value.map((item) => fill(name, item))
    return typeof value === 'string' && hasPlaceholder(value)
      ? fillAttribute(tagName, name, value, placeholders)
      : value
  }
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, fill(name, value)])) as Values
}

function fillElement(node: Element, placeholders: Placeholders, context: DocumentContext): Element {
  const place = placeOf(node, context.origin)
  const properties = context.problems.attempt(() => fillAll(node.properties, node.tagName, placeholders), place)
  const call = node.data?.component
  const attributes = call && context.problems.attempt(() => fillAll(call.attributes, 'component', placeholders), place)
  // The error is already recorded. An empty element replaces this one, so that later steps do not report it again.
  if (!properties || (call && !attributes)) return { type: 'element', tagName: 'span', properties: {}, children: [] }
  const data =
    call && attributes
      ? { position: {}, component: { ...call, attributes, typed: call.typed && placeholders.text(call.typed) } }
      : undefined
  // A chart's source has a syntax of its own, so the chart fills it after parsing that.
  const isChart = node.tagName === 'pre' && context.charts.languages.includes(attribute(node, 'dataLanguage'))
  const children = node.children.map((child) => {
    if (isChart) return structuredClone(child)
    return node.tagName === 'style' && child.type === 'text'
      ? { ...child, value: placeholders.css(child.value) }
      : fillTree(child, placeholders, context)
  })
  return { ...node, properties, data, children }
}

/** A copy of a parsed tree with a template's values in it. It is sanitised afterwards, so the sanitiser checks the final URLs. */
export function fillTree<Node extends Nodes>(node: Node, placeholders: Placeholders, context: DocumentContext): Node {
  if (node.type === 'element') return fillElement(node, placeholders, context) as Node
  if (node.type === 'root')
    return { ...node, children: node.children.map((child) => fillTree(child, placeholders, context)) }
  // Outlook reads a conditional comment as markup.
  if (node.type === 'comment')
    return {
      ...node,
      value: placeholders.text(node.value, (value) => value.replace(/[<>&"']/g, (sign) => `&#${sign.charCodeAt(0)};`)),
    }
  return node.type === 'text' ? { ...node, value: placeholders.text(node.value) } : node
}
