import { entryOf } from '../../base/mapping.js'
import { didYouMean } from '../../base/nearest.js'
import { element, placeOf } from '../tree.js'
import type { Component, Directive } from './component.js'
import { table } from './table.js'

const directives: Record<string, Directive> = { table }

/** Builds the component that a directive names, and reports any name that is not known. */
export const directive: Component = (node, context) => {
  const { name = '', attributes = {}, typed = '' } = node.data?.component ?? {}
  const warn = (message: string) => context.problems.warn(message, placeOf(node, context.origin))
  const known = entryOf(directives, name)
  if (!known) {
    const names = Object.keys(directives)
    warn(
      `There is no component "${name}", so its line is shown as typed.${didYouMean(name, names) || ` The components are ${names.join(', ')}.`}`,
    )
    return [element('p', {}, [typed]), ...(typed.startsWith(':::') ? node.children : [])]
  }
  for (const unknown of Object.keys(attributes).filter((attribute) => !known.attributes.includes(attribute))) {
    warn(
      `${name} has no attribute "${unknown}", which was ignored.${didYouMean(unknown, known.attributes) || ` It takes ${known.attributes.join(', ') || 'none'}.`}`,
    )
  }
  return known.build(node, attributes, context)
}
