import type { Element, ElementContent } from 'hast'
import { limits } from '../../base/limits.js'
import { attribute, element, findAll } from '../../html/tree.js'
import {
  coordinate,
  identity,
  type Matrix,
  multiply,
  type Point,
  parseTransform,
  transformPoint,
  translation,
  viewBoxMatrix,
} from './matrix.js'
import { outlineOf } from './outline.js'
import { elementsById, linkedId } from './references.js'
import { absoluteLength, type Box } from './size.js'

interface Context {
  matrix: Matrix
  fontSize: number
  strokeWidth: number
  /** The size that a nested `<svg>` fills if it states none. It is known only outside all others. */
  viewport: Box | undefined
  depth: number
}

/** Content within this share of the canvas's size is kept, since a shadow or a marker may reach in. */
const margin = 0.4

const needsLayer = (node: Element) =>
  /^(svg|symbol|image)$/.test(node.tagName) ||
  ['opacity', 'clip-path', 'mask', 'filter', 'style'].some((name) => node.properties[name] !== undefined)

function isFarOff(points: Iterable<Point>, { matrix, strokeWidth }: Context, canvas: Box): boolean {
  const reach = strokeWidth * Math.hypot(...matrix.slice(0, 4))
  const [marginX, marginY] = [canvas.width * margin + reach, canvas.height * margin + reach]
  let [isLeft, isRight, isAbove, isBelow] = [true, true, true, true]
  for (const point of points) {
    const [x, y] = transformPoint(matrix, point)
    isLeft &&= x < canvas.x - marginX
    isRight &&= x > canvas.x + canvas.width + marginX
    isAbove &&= y < canvas.y - marginY
    isBelow &&= y > canvas.y + canvas.height + marginY
    if (!(isLeft || isRight || isAbove || isBelow)) return false
  }
  return true
}

function contextInside(node: Element, outer: Context, use: Element | undefined): Context {
  let matrix = multiply(outer.matrix, parseTransform(attribute(node, 'transform')))
  if (/^(svg|use)$/.test(node.tagName))
    matrix = multiply(matrix, translation(coordinate(node, 'x'), coordinate(node, 'y')))
  const isViewport = /^(svg|symbol)$/.test(node.tagName)
  return {
    matrix: isViewport ? multiply(matrix, viewBoxMatrix(node, use, outer.viewport)) : matrix,
    fontSize: absoluteLength(attribute(node, 'font-size'), outer.fontSize) ?? outer.fontSize,
    strokeWidth: absoluteLength(attribute(node, 'stroke-width')) ?? outer.strokeWidth,
    viewport: isViewport ? undefined : outer.viewport,
    depth: outer.depth + 1,
  }
}

/**
 * Removes what lies far outside the canvas, such as the other frames of a recording. resvg crashes on a clipped,
 * masked, filtered or translucent group that is more than about one canvas away.
 */
export function dropOffCanvas(svg: Element, canvas: Box): void {
  const all = findAll(svg)
  if (!all.some(needsLayer)) return
  const byId = elementsById(svg)
  const linked = new Set(all.map((node) => byId.get(linkedId(node))))
  const definitions = new Set<Element>()
  // A <use> of a <use> multiplies the work, which resvg limits by itself later.
  let visitsLeft = 10 * limits.svgElements

  /** A clip path or mask in shares of a group's box would move if the group lost a part. */
  const dependsOnBox = (node: Element) =>
    ['clip-path', 'mask'].some((name) => {
      const { properties } = byId.get(/#([^)]+)/.exec(attribute(node, name))?.[1] ?? '') ?? {}
      return (properties?.clipPathUnits ?? properties?.maskContentUnits) === 'objectBoundingBox'
    })

  const nearPartOfUse = (node: Element, context: Context): Element | undefined => {
    const target = byId.get(linkedId(node))
    const part = target && nearPart(target, context, node)
    if (part === target) return node
    if (!part) return undefined
    const id = `ink-part-${definitions.size}`
    definitions.add({ ...part, properties: { ...part.properties, id } })
    return { ...node, properties: { ...node.properties, id: undefined, href: `#${id}` } }
  }

  const nearChildren = (node: Element, context: Context): ElementContent[] =>
    node.children.flatMap((child): ElementContent | [] => {
      if (child.type !== 'element') return child
      const part = nearPart(child, context)
      // Another element may still show the whole of it somewhere else.
      if (part !== child && linked.has(child)) definitions.add(child)
      return part ?? []
    })

  /** The element itself, a copy without its far parts, or undefined if all of it is far. */
  const nearPart = (node: Element, outer: Context, use?: Element): Element | undefined => {
    if (visitsLeft-- < 0 || outer.depth > limits.nesting) return node
    const context = contextInside(node, outer, use)
    const outline = outlineOf(node, context.fontSize)
    if (outline) return isFarOff(outline, context, canvas) ? undefined : node
    if (node.tagName === 'use') return nearPartOfUse(node, context)
    if (!/^(g|a|svg)$/.test(node.tagName) && !(use && node.tagName === 'symbol')) return node
    const children = nearChildren(node, context)
    if (children.length === node.children.length && children.every((child, index) => child === node.children[index]))
      return node
    if (!children.some(({ type }) => type === 'element')) return undefined
    return dependsOnBox(node) ? node : { ...node, properties: { ...node.properties, id: undefined }, children }
  }

  const fontSize = absoluteLength(attribute(svg, 'font-size')) ?? 16
  svg.children = nearChildren(svg, { matrix: identity, fontSize, strokeWidth: 1, viewport: canvas, depth: 0 })
  if (definitions.size > 0) svg.children.push(element('defs', {}, [...definitions]))
}
