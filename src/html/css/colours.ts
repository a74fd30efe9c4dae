import { color, serializeRGB } from '@csstools/css-color-parser'
import { parseComponentValue } from '@csstools/css-parser-algorithms'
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
