import type { Element } from 'hast'

export type Inherited = Readonly<Partial<Record<string, string>>>

/** Visits each element with the values that the named attributes have there, its own or an ancestor's. */
export function eachInheriting(
  node: Element,
  names: string[],
  visit: (node: Element, values: Inherited) => void,
  above: Inherited = {},
): void {
  let values = above
  for (const name of names) {
    const own = node.properties[name]
    if (own !== undefined && own !== '' && own !== 'inherit') values = { ...values, [name]: String(own) }
  }
  const children = node.children
  visit(node, values)
  for (const child of children) if (child.type === 'element') eachInheriting(child, names, visit, values)
}
