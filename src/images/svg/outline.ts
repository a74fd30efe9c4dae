import type { Element } from 'hast'
import { attribute, findAll, textOf } from '../../html/tree.js'
import { coordinate, numbersIn, type Point } from './matrix.js'
import { absoluteLength } from './size.js'

const argumentCounts: Record<string, number> = { m: 2, l: 2, t: 2, h: 1, v: 1, s: 4, q: 4, c: 6, a: 7 }
const unknown: Point = [Number.NaN, Number.NaN]

function corners([x, y]: Point, reachX: number, reachY = reachX): Point[] {
  return [-reachX, reachX].flatMap((dx) => [-reachY, reachY].map((dy): Point => [x + dx, y + dy]))
}

/** An arc's two flags may be written with no space after them, so its numbers are read by their places. */
function arcNumbers(text: string): number[] {
  const arc = /(?:[-+]?(?:\d*\.\d+|\d+)(?![\d]|e)(?:[\s,]+|(?=[-+.]))){3}([01])[\s,]*([01])/y
  const numbers: number[] = []
  for (let rest = text.trim(); rest; arc.lastIndex = 0) {
    const [head] = arc.exec(rest) ?? []
    const [end] = /^(?:[\s,]*[-+]?(?:\d*\.\d+|\d+)){2}[\s,]*/.exec(rest.slice(head?.length)) ?? []
    if (!head || !end) return [Number.NaN]
    numbers.push(...numbersIn(head).slice(0, 3), 0, 0, ...numbersIn(end))
    rest = rest.slice(head.length + end.length)
  }
  return numbers
}

function* pathPoints(data: string): Generator<Point> {
  let [current, start]: [Point, Point] = [
    [0, 0],
    [0, 0],
  ]
  for (const [, letter = '', text = ''] of data.matchAll(/([mlthvsqcaz])([^mlthvsqcaz]*)/gi)) {
    const command = letter.toLowerCase()
    const [count = 1, numbers] = [argumentCounts[command], command === 'a' ? arcNumbers(text) : numbersIn(text)]
    if (command === 'z') current = start
    for (let index = 0; index < numbers.length; index += count) {
      const at = (offset: number) => numbers[index + offset] ?? Number.NaN
      const [from, [originX, originY]] = [current, letter === command ? current : [0, 0]]
      const pointAt = (offset: number): Point => [originX + at(offset), originY + at(offset + 1)]
      if (command === 'h') current = [originX + at(0), from[1]]
      else current = command === 'v' ? [from[0], originY + at(0)] : pointAt(count - 2)
      if (command === 'm' && index === 0) start = current
      yield current
      if (/[sqc]/.test(command)) yield* [pointAt(0), pointAt(2)]
      if (command === 'a')
        yield* corners(current, Math.max(2 * at(0), 2 * at(1), Math.hypot(current[0] - from[0], current[1] - from[1])))
    }
  }
}

export interface TextStyle {
  fontSize: number
  letterSpacing: number
  isAnchoredAtStart: boolean
}

/** What an element's text inherits. A size that cannot be read is NaN. */
export function textStyleInside(node: Element, outer: TextStyle): TextStyle {
  const [size, anchor] = [attribute(node, 'font-size'), attribute(node, 'text-anchor')]
  const fontSize = size && size !== 'inherit' ? (absoluteLength(size, outer.fontSize) ?? Number.NaN) : outer.fontSize
  return {
    fontSize,
    letterSpacing: absoluteLength(attribute(node, 'letter-spacing'), fontSize) ?? outer.letterSpacing,
    isAnchoredAtStart: outer.isAnchoredAtStart && (!anchor || anchor === 'start'),
  }
}

/** No glyph is much wider than its font size, which bounds a text without laying it out. */
function textPoints(node: Element, style: TextStyle): Point[] {
  const parts = [node, ...findAll(node)]
  const isOnPath = parts.some(({ tagName }) => tagName === 'textPath')
  if (isOnPath || parts.some((part) => attribute(part, 'dx').endsWith('em'))) return [unknown]
  const all = (name: string) => parts.flatMap((part) => numbersIn(attribute(part, name)))
  const sum = (...names: string[]) => names.flatMap(all).reduce((total, value) => total + Math.abs(value), 0)
  const styles = [style, ...parts.slice(1).map((part) => textStyleInside(part, style))]
  const size = styles.reduce((largest, { fontSize }) => Math.max(largest, fontSize), 0)
  const spacing = styles.reduce((largest, { letterSpacing }) => Math.max(largest, letterSpacing), 0)
  const isMonospace = parts.every((part) => /^('DejaVu Sans Mono')?$/.test(attribute(part, 'font-family')))
  const width = textOf(node).length * (size * (isMonospace ? 0.61 : 1.2) + spacing) + sum('dx', 'textLength')
  const isAnchoredAtStart = styles.every((part) => part.isAnchoredAtStart)
  const inEms = parts.some((part) => attribute(part, 'dy').endsWith('em'))
  const height = 1.5 * size + sum('dy') * (inEms ? size : 1)
  return parts.flatMap((part) => {
    const place = (name: string) => coordinate(part.properties[name] === undefined ? node : part, name)
    const shift = isAnchoredAtStart ? width / 2 : 0
    return corners([place('x') + shift, place('y')], width - shift, height)
  })
}

/** Points whose bounding box holds a shape or a text, or undefined for another element. NaN is an unknown place. */
export function outlineOf(node: Element, textStyle: TextStyle): Iterable<Point> | undefined {
  const at = (name: string) => coordinate(node, name)
  switch (node.tagName) {
    case 'rect':
    case 'image':
      return corners([at('x') + at('width') / 2, at('y') + at('height') / 2], at('width') / 2, at('height') / 2)
    case 'circle':
    case 'ellipse':
      return corners([at('cx'), at('cy')], Math.max(at('r'), at('rx'), at('ry')))
    case 'line':
      return [1, 2].map((end): Point => [at(`x${end}`), at(`y${end}`)])
    case 'polyline':
    case 'polygon':
      return pathPoints(`M${attribute(node, 'points')}`)
    case 'path':
      return pathPoints(attribute(node, 'd'))
    case 'text':
      return textPoints(node, textStyle)
    default:
      return undefined
  }
}
