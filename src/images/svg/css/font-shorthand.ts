import { declare, type Style } from '../../../html/style.js'

const shorthand =
  /^(?<traits>(?:[\w-]+\s+){0,4}?)(?<size>[\d.]+(?:[a-z]+|%))(?:\s*\/\s*(?<lineHeight>\S+))?\s+(?<family>.+)$/is

/** Expands a shorthand such as `font: bold 12px Arial` into longhands, keeping the order of the declarations. */
export function expandFont(style: Style): Style {
  if (!style.has('font')) return style
  const expanded: Style = new Map()
  for (const [property, value] of style) {
    const { traits = '', size, lineHeight, family } = (property === 'font' && shorthand.exec(value)?.groups) || {}
    if (!size || !family) {
      declare(expanded, property, value)
      continue
    }
    declare(expanded, 'font-style', /italic|oblique/.exec(traits)?.[0] ?? 'normal')
    declare(expanded, 'font-weight', /bold|\d{3}/.exec(traits)?.[0] ?? 'normal')
    declare(expanded, 'font-size', size)
    declare(expanded, 'line-height', lineHeight ?? 'normal')
    declare(expanded, 'font-family', family)
  }
  return expanded
}
