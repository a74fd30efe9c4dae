import { attribute, findAll } from '../../html/tree.js'
import { button } from './button.js'
import type { Component } from './component.js'

/** The button of a block layout. Its format draws it as wide as its container, or up to `width`. */
export const blockButton: Component = async (node, context) => {
  const { width, ...attributes } = node.data?.component?.attributes ?? {}
  const built = await button.build(node, attributes, context)
  const all = findAll({ type: 'root', children: built })
  const table = all.findLast(({ tagName }) => tagName === 'table')
  const link = all.find(({ tagName }) => tagName === 'a')
  if (!table || !link) return built
  // Classic Outlook reads only the attribute.
  table.properties.width = width ? Number.parseInt(width, 10) : '100%'
  table.properties.style = `${attribute(table, 'style')};width:100%${width ? `;max-width:${width}` : ''}`
  link.properties.style = attribute(link, 'style').replace('display:inline-block', 'display:block')
  return built
}
