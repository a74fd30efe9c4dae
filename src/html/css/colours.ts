import { color, serializeRGB } from '@csstools/css-color-parser'
import { parseComponentValue, parseListOfComponentValues } from '@csstools/css-parser-algorithms'
import { tokenize } from '@csstools/css-tokenizer'
import { replaceCalls } from './values.js'

/** Rewrites every colour function of a value as `rgb(r, g, b)` or `rgba(r, g, b, a)`; nothing if one is invalid. */
export function toLegacyColours(value: string): string | undefined {
  return replaceCalls(value, /color-mix|color|oklch|oklab|lch|lab|hwb|rgba?|hsla?/, (_args, call) => {
    const component = parseComponentValue(tokenize({ css: call }))
    const data = component && color(component)
    return data ? serializeRGB(data).toString() : undefined
  })
}

/** Any CSS colour as red, green and blue from 0 to 255, and alpha from 0 to 1. */
export function parseColour(value: string): number[] | undefined {
  const [component, ...rest] = parseListOfComponentValues(tokenize({ css: value.trim() }))
  const data = component && rest.length === 0 && color(component)
  if (!data || typeof data.alpha !== 'number') return undefined
  const channels =
    serializeRGB(data)
      .toString()
      .match(/[\d.]+/g) ?? []
  return [...channels.slice(0, 3).map(Number), data.alpha]
}
