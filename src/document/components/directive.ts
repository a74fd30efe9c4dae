import { quote } from '../../base/diagnostics.js'
import { didYouMean } from '../../base/did-you-mean.js'
import { entryOf } from '../../base/mapping.js'
import { element, placeOf } from '../../html/tree.js'
import { box } from './box.js'
import { button } from './button.js'
import { column, columns } from './columns.js'
import type { Component, Directive } from './component.js'
import { divider } from './divider.js'
import { spacer } from './spacer.js'
import { stat } from './stat.js'
import { table } from './table.js'

const directives: Record<string, Directive> = { box, button, column, columns, divider, spacer, stat, table }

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
  if (typed.startsWith(':::') !== Boolean(known.isContainer)) {
    warn(
      known.isContainer
        ? `${name} holds other blocks. Open it with :::${name}, and close it with :::.`
        : `${name} is a one-line component. Write ::${name}, with two colons.`,
    )
  }
  const names = Object.keys(known.attributes)
  const valid: Record<string, string> = {}
  for (const [typedName, value] of Object.entries(attributes)) {
    const attribute = typedName === 'colour' ? 'color' : typedName
    const kind = entryOf(known.attributes, attribute)
    const read = kind?.read(value.trim())
    if (!kind)
      warn(
        `${name} has no attribute "${typedName}", which was ignored.${didYouMean(typedName, names) || ` It takes ${names.join(', ') || 'none'}.`}`,
      )
    else if (read === undefined)
      warn(`The ${attribute} of this ${name} is ${quote(value)}, and was ignored. Use ${kind.expected}.`)
    else valid[attribute] = read
  }
  return known.build(node, valid, context)
}
