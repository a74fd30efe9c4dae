import type { Element } from 'hast'
import { attribute } from './tree.js'

declare module 'hast' {
  interface Element {
    /** The inline style that the author wrote. A user's stylesheet overrides the theme's style, but not this. */
    ownStyle?: string
  }
}

export type Style = Map<string, string>

/** Splits at a separator that stands outside quotes and parentheses. */
export function splitOutside(source: string, separator: string): string[] {
  const pieces: string[] = []
  let [start, depth, quote] = [0, 0, '']
  for (let index = 0; index < source.length; index++) {
    const character = source.charAt(index)
    if (character === '\\') index++
    else if (quote) quote = character === quote ? '' : quote
    else if (character === '"' || character === "'") quote = character
    else if (character === '(') depth++
    else if (character === ')') depth = Math.max(0, depth - 1)
    else if (depth === 0 && character === separator) {
      pieces.push(source.slice(start, index))
      start = index + 1
    }
  }
  return [...pieces, source.slice(start)].map((piece) => piece.trim()).filter(Boolean)
}

/** Sets a property last, so that it also wins over a shorthand that stood after its old value. */
export function declare(style: Style, property: string, value: string): void {
  style.delete(property)
  style.set(property, value)
}

export function parseStyle(source: string): Style {
  const style: Style = new Map()
  for (const declaration of splitOutside(source, ';')) {
    const colon = declaration.indexOf(':')
    const [name, value] = [declaration.slice(0, colon).trim(), declaration.slice(colon + 1).trim()]
    if (colon > 0 && value) declare(style, name.startsWith('--') ? name : name.toLowerCase(), value)
  }
  return style
}

export function styleOf(node: Element): Style {
  return parseStyle(attribute(node, 'style'))
}

export function setStyle(node: Element, style: Style): void {
  node.properties.style = [...style].map(([property, value]) => `${property}:${value}`).join(';') || undefined
}

/** Adds declarations that the element's own style overrides. */
export function addDefaultStyle(node: Element, declarations: string): void {
  const own = attribute(node, 'style')
  node.ownStyle ??= own
  node.properties.style = own ? `${declarations};${own}` : declarations
}

/** Reads `200`, `200px` or `50%` of `whole` as pixels. */
export function pixels(length: string | undefined, whole: number): number | undefined {
  const [, number, unit] = /^\s*(\d*\.?\d+)\s*(px|%)?\s*$/i.exec(length ?? '') ?? []
  if (!number) return undefined
  return unit === '%' ? (Number(number) * whole) / 100 : Number(number)
}

/** The background, if it is one plain colour or keyword. */
export function backgroundColour(style: Style): string | undefined {
  return /^(#[\da-f]{3,8}|[a-z]+|rgba?\([\d,. ]+\))$/i.exec(
    style.get('background-color') ?? style.get('background') ?? '',
  )?.[0]
}

/** The background colour, if there is one to see. */
export function visibleBackground(style: Style): string | undefined {
  const colour = backgroundColour(style)
  return /^(none|transparent|initial|inherit|unset)$/.test(colour ?? '') ? undefined : colour
}

/** The four sides of a margin or padding, from its shorthand and longhands, each read by `toPixels`. */
export function edgesOf(
  style: Style,
  property: 'margin' | 'padding',
  toPixels: (length: string | undefined) => number | undefined,
) {
  const [top, right = top, bottom = top, left = right] = style.get(property)?.split(/\s+/) ?? []
  const edge = (name: string, shared?: string) => toPixels(style.get(`${property}-${name}`) ?? shared) ?? 0
  return {
    top: edge('top', top),
    right: edge('right', right),
    bottom: edge('bottom', bottom),
    left: edge('left', left),
  }
}
