import type { Element, Nodes } from 'hast'
import { type Filling, hasPlaceholder } from '../template/filling.js'
import { isChartLanguage } from './charts/chart.js'
import type { DocumentContext } from './context.js'
import { attribute, placeOf } from './tree.js'

function fillAttribute(tagName: string, name: string, value: string, filling: Filling): string {
  if (name === 'style') return filling.css(value)
  if (name === 'href' && (tagName === 'a' || tagName === 'component')) return filling.url(value)
  const isReference = /^(src|srcSet|href|xLinkHref)$/.test(name) || (name === 'background' && tagName !== 'component')
  return isReference ? filling.reference(value) : filling.text(value)
}

function fillAll<Values extends object>(values: Values, tagName: string, filling: Filling): Values {
  const fill = (name: string, value: unknown): unknown => {
    if (Array.isArray(value)) return value.map((item) => fill(name, item))
    return typeof value === 'string' && hasPlaceholder(value) ? fillAttribute(tagName, name, value, filling) : value
  }
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, fill(name, value)])) as Values
}

function fillElement(node: Element, filling: Filling, context: DocumentContext): Element {
  const place = placeOf(node, context.origin)
  const properties = context.problems.attempt(() => fillAll(node.properties, node.tagName, filling), place)
  const call = node.data?.component
  const attributes = call && context.problems.attempt(() => fillAll(call.attributes, 'component', filling), place)
  // The error is recorded, and an empty element in this one's place causes no second.
  if (!properties || (call && !attributes)) return { type: 'element', tagName: 'span', properties: {}, children: [] }
  const data =
    call && attributes
      ? { position: {}, component: { ...call, attributes, typed: call.typed && filling.text(call.typed) } }
      : undefined
  // A chart's source has a syntax of its own, so the chart fills it after parsing that.
  const isChart = node.tagName === 'pre' && isChartLanguage(attribute(node, 'dataLanguage'))
  const children = node.children.map((child) => {
    if (isChart) return structuredClone(child)
    return node.tagName === 'style' && child.type === 'text'
      ? { ...child, value: filling.css(child.value) }
      : fillTree(child, filling, context)
  })
  return { ...node, properties, data, children }
}

/** A copy of a parsed tree with a template's values in it. The sanitiser sees the result, so it judges real addresses. */
export function fillTree<Node extends Nodes>(node: Node, filling: Filling, context: DocumentContext): Node {
  if (node.type === 'element') return fillElement(node, filling, context) as Node
  if (node.type === 'root')
    return { ...node, children: node.children.map((child) => fillTree(child, filling, context)) }
  // Outlook reads a conditional comment as markup.
  if (node.type === 'comment')
    return {
      ...node,
      value: filling.text(node.value, (value) => value.replace(/[<>&"']/g, (sign) => `&#${sign.charCodeAt(0)};`)),
    }
  return node.type === 'text' ? { ...node, value: filling.text(node.value) } : node
}
