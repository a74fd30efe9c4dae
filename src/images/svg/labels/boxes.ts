import type { Element, ElementContent } from 'hast'
import { remember } from '../../../base/memo.js'
import { edgesOf, type Style, visibleBackground } from '../../../html/style.js'
import { attribute, childElements, element, isWhitespace, text } from '../../../html/tree.js'
import type { FontSet } from '../../fonts/font-set.js'
import { absoluteLength } from '../size.js'
import { alignmentShare, type Laid, layLines } from './lines.js'
import { inheritText, styleWithDefaults, type TextStyle } from './text-style.js'

export interface Space {
  width: number
  /** Known only where a box above states it. */
  height: number | undefined
  text: TextStyle
  fontSet: FontSet
}

function isBox(node: ElementContent, isAlone: boolean): node is Element {
  if (node.type !== 'element') return false
  const display = styleWithDefaults(node).get('display') ?? 'inline'
  if (display === 'none') return false
  if (display.startsWith('inline-')) return isAlone || /^(img|svg)$/.test(node.tagName)
  return display !== 'inline' || childElements(node).some((child) => isBox(child, false))
}

/** Lays out children as boxes and runs of lines, in order. */
function layChildren(children: ElementContent[], space: Space): Laid[] {
  const isAlone = children.filter((child) => !isWhitespace(child)).length === 1
  const laid: Laid[] = []
  let inline: ElementContent[] = []
  const endLines = () => {
    if (!inline.every(isWhitespace)) laid.push(layLines(inline, space.text, space.width, space.fontSet))
    inline = []
  }
  for (const child of children) {
    if (isBox(child, isAlone)) {
      endLines()
      laid.push(layBox(child, space))
    } else inline.push(child)
  }
  endLines()
  return laid
}

/** Stacks boxes, or in a row sets them side by side. `share` aligns each across the other direction. */
function arrange(items: Laid[], isRow: boolean, share: number, least = 0): Laid {
  const total = (pick: (item: Laid) => number) => items.reduce((sum, item) => sum + pick(item), 0)
  const most = (pick: (item: Laid) => number) => items.reduce((largest, item) => Math.max(largest, pick(item)), 0)
  const width = isRow ? total((item) => item.width) : least || most((item) => item.width)
  const height = (isRow ? most : total)((item) => item.height)
  const draw = (x: number, y: number) => {
    let along = 0
    return items.flatMap((item) => {
      const start = along
      along += isRow ? item.width : item.height
      return isRow
        ? item.draw(x + start, y + (height - item.height) * share)
        : item.draw(x + (width - item.width) * share, y + start)
    })
  }
  return { width, height, contentWidth: (isRow ? total : most)((item) => item.contentWidth), draw }
}

export function layFlow(children: ElementContent[], space: Space): Laid {
  return arrange(
    layChildren(children, space),
    false,
    alignmentShare(space.text.align),
    Number.isFinite(space.width) ? space.width : 0,
  )
}

/** The items of a flex box are as wide as their content, up to an equal share of the row. */
function layFlex(node: Element, style: Style, space: Space): Laid {
  const isRow = !style.get('flex-direction')?.startsWith('column')
  const children = node.children.filter((child) => !isWhitespace(child))
  const items = children.map((child) => {
    const natural = layFlow([child], { ...space, width: Infinity }).contentWidth
    const isUnbroken = /nowrap/.test(JSON.stringify(child))
    return layFlow([child], {
      ...space,
      width: isUnbroken ? natural : Math.min(natural, space.width / (isRow ? children.length : 1)),
    })
  })
  return arrange(items, isRow, alignmentShare(style.get('align-items')))
}

function layPicture(node: Element, width: number, height: number): Laid {
  const draw = (x: number, y: number) =>
    node.tagName === 'img'
      ? element('image', { x, y, width, height, href: attribute(node, 'src') })
      : element('svg', { ...node.properties, x, y, width, height }, node.children)
  return { width, height, contentWidth: width, draw: (x, y) => [draw(x, y)] }
}

const naturalWidths = new WeakMap<Element, Map<number, number>>()

function layBox(node: Element, outer: Space): Laid {
  const style = styleWithDefaults(node)
  const own = inheritText(outer.text, style, node.tagName)
  const display = style.get('display') ?? 'inline'
  const toPixels = (length: string | undefined) => absoluteLength(length, own.size)
  const [margin, padding] = [edgesOf(style, 'margin', toPixels), edgesOf(style, 'padding', toPixels)]
  const [beside, above] = [padding.left + padding.right, padding.top + padding.bottom]
  const isBorderBox = style.get('box-sizing') === 'border-box'
  const stated = (property: string, whole: number | undefined, inset: number) => {
    const value = style.get(property) ?? attribute(node, property)
    const length = value.endsWith('%')
      ? (Number.parseFloat(value) * (whole ?? Number.NaN)) / 100
      : absoluteLength(value, own.size)
    return length !== undefined && Number.isFinite(length) ? length - (isBorderBox ? inset : 0) : undefined
  }
  const statedWidth = stated('width', outer.width, beside)
  const statedHeight =
    stated('height', outer.height, above) ??
    (display === 'table-cell' && style.has('vertical-align') ? outer.height : undefined)
  if (/^(img|svg)$/.test(node.tagName))
    return layPicture(node, statedWidth ?? statedHeight ?? own.size, statedHeight ?? statedWidth ?? own.size)

  const children = node.tagName === 'li' ? [text('•  '), ...node.children] : node.children
  const lay = (width: number) => {
    const space = { ...outer, width, height: statedHeight, text: own }
    return display.endsWith('flex') ? layFlex(node, style, space) : layFlow(children, space)
  }
  const available = Math.min(
    outer.width - margin.left - margin.right - beside,
    stated('max-width', outer.width, beside) ?? Infinity,
  )
  // Measuring lays the content out once more, which without this cache would double the work at each level.
  const natural = () =>
    remember(
      remember(naturalWidths, node, () => new Map()),
      own.size,
      () => lay(Infinity).contentWidth,
    )
  const shrinks = display === 'inline-block' || !Number.isFinite(available)
  const width =
    statedWidth ?? (shrinks ? Math.min(natural(), own.whiteSpace === 'nowrap' ? Infinity : available) : available)
  const content = lay(width)
  const height = statedHeight ?? content.height

  const isColumn = style.get('flex-direction')?.startsWith('column')
  const [across, down] = display.endsWith('flex')
    ? [style.get(isColumn ? 'align-items' : 'justify-content'), style.get(isColumn ? 'justify-content' : 'align-items')]
    : [undefined, display === 'table-cell' ? style.get('vertical-align') : undefined]
  const fill = display === 'inline' ? undefined : visibleBackground(style)
  const border = /(?<![\w-])(#\w+|rgba?\([^)]*\)|(?!solid|none|dashed|dotted|\d)[a-z]+)\s*$/i.exec(
    style.get('border') ?? '',
  )?.[0]
  const draw = (x: number, y: number) => {
    const frame = { x: x + margin.left, y: y + margin.top, width: width + beside, height: height + above }
    const drawn = content.draw(
      frame.x + padding.left + (width - content.width) * alignmentShare(across),
      frame.y + padding.top + (height - content.height) * alignmentShare(down),
    )
    if (node.tagName === 'hr') return [element('rect', { ...frame, height: 1, fill: 'gray' })]
    if (!fill && !border) return drawn
    return [
      element('rect', {
        ...frame,
        rx: absoluteLength(style.get('border-radius')),
        fill: fill ?? 'none',
        stroke: border ?? 'none',
        'stroke-width': 1,
      }),
      ...drawn,
    ]
  }
  const around = beside + margin.left + margin.right
  const contentWidth =
    (display.endsWith('flex') && statedWidth !== undefined
      ? statedWidth
      : Math.max(content.contentWidth, statedWidth ?? 0)) + around
  return { width: width + around, contentWidth, height: height + above + margin.top + margin.bottom, draw }
}
