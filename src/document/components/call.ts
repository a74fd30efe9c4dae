import type { Element } from 'hast'
import { type Child, element } from '../../html/tree.js'

/** An element that calls a component, as the same directive in Markdown would. */
export function componentCall(
  name: string,
  attributes: Record<string, string | undefined>,
  children: Child[] = [],
  colons = '',
): Element {
  const given = Object.fromEntries(
    Object.entries(attributes).filter((entry): entry is [string, string] => entry[1] !== undefined),
  )
  return {
    ...element('div', {}, children),
    data: { position: {}, component: { name, attributes: given, typed: colons && `${colons}${name}` } },
  }
}
