import type { Element } from 'hast'
import { rewrite } from '../../html/tree.js'

const plainName = /^[a-z_][\w.-]*$/i

function unprefix(node: Element): void {
  const properties: Element['properties'] = {}
  for (const [name, value] of Object.entries(node.properties)) {
    // A browser ignores fill=""; resvg paints it black.
    if (value === '') continue
    if (name.endsWith(':href')) properties.href ??= String(value)
    else if (name === 'xml:space' || (plainName.test(name) && name !== 'xmlns')) properties[name] = value
  }
  node.properties = properties
  node.tagName = node.tagName.replace(/^(svg|ns\d+|x?html):/, '')
}

/**
 * Leaves one namespace, SVG's, whether the file declared it or not. Editors' own elements are removed. Every reference
 * becomes a plain `href`, so later steps cannot miss one under another prefix.
 */
export function normaliseNamespaces(svg: Element): void {
  unprefix(svg)
  svg.tagName = 'svg'
  rewrite(svg, (node) => {
    unprefix(node)
    return plainName.test(node.tagName) && !/^(script|metadata|title|desc)$/.test(node.tagName) ? undefined : []
  })
  svg.properties.xmlns = 'http://www.w3.org/2000/svg'
}
