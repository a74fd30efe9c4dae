import type { Element } from 'hast'

export type Inherited = Readonly<Partial<Record<string, string>>>

/** Visits each element with the values that the named attributes have there, its own or an ancestor's. */
export function visitWithInherited(
  node: Element,
  names: string[],
  visit: (node: Element, values: Inherited) => void,
  inherited: Inherited = {},
): void {
  let values = inherited
  for (const name of names) {
    const own = node.properties[name]
    if (own !== undefined && own !== '' && own !== 'inherit') values = { ...values, [name]: String(own) }
  }
  const children = node.children
  visit(node, values)
  for (const child of children) if (child.type === 'element') visitWithInherited(child, names, visit, values)
}
