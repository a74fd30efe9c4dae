import type { Element, ElementContent, Parents, Root } from 'hast'
import { entryOf } from '../../base/mapping.js'
import { styleOf, underlay } from '../../html/style.js'
import { addClass, attribute, childElements, findAll, hasClass, isWhitespace } from '../../html/tree.js'
import { type Direction, startSide } from '../direction.js'
import { isBlock } from '../text/blocks.js'
import { codeBlock } from './code-block.js'
import { isLight } from './contrast.js'
import { dataTable, maxStyledCells } from './data-table.js'
import { styleInline } from './inline-styles.js'
import { colours, columnWidth, gap } from './palette.js'
import { outlookGap, panel } from './scaffold.js'
import type { Frame } from './shell.js'

interface Surroundings {
  direction: Direction
  room: number
  isLean: boolean
  /** Space under each block. A block layout sets all of its own. */
  gap: number
  /** On a background that the author chose. */
  isPainted: boolean
  /** Whether a block that opens or closes this parent touches the edge of a padded box. */
  atTop: boolean
  atBottom: boolean
}

const headings: Record<string, { size: number; above: number; below: number }> = {
  h1: { size: 28, above: 36, below: 16 },
  h2: { size: 21, above: 32, below: 12 },
  h3: { size: 17, above: 24, below: 8 },
  h4: { size: 16, above: 20, below: 8 },
  h5: { size: 14, above: 20, below: 8 },
  h6: { size: 13, above: 20, below: 8 },
}

/** Parents in which white space between children means nothing, and costs bytes. */
const structural = /^(table|t(head|body|foot|r)|[uod]l)$/

function isTaskList(list: Element): boolean {
  return childElements(list, 'li').every((item) => hasClass(item, 'task-list-item'))
}

/** Sets a block's margins, and wraps it where Outlook needs a cell to pad or to draw a border. */
function styleBlock(node: Element, parent: Parents, here: Surroundings): ElementContent[] {
  const side = startSide(here.direction)
  const below = here.atBottom ? 0 : here.gap
  const spaced = (block: Element) => {
    if (!below) return [block]
    // A box needs a little more air than a line of text, which brings its own leading.
    underlay(block, `margin-bottom:${below + 4}px`)
    return [block, outlookGap(below + 4)]
  }
  const heading = entryOf(headings, node.tagName)
  if (node.scaffold) return node.tagName === 'table' && !node.isFlush ? spaced(node) : [node]
  if (heading) {
    const margin = `${here.atTop ? 0 : heading.above}px 0 ${here.atBottom ? 0 : heading.below}px`
    underlay(node, `margin:${margin};font-size:${heading.size}px;line-height:1.25;font-weight:bold`)
  }
  switch (node.tagName) {
    case 'p':
    case 'dl':
      underlay(node, `margin:0 0 ${below}px`)
      break
    case 'ul':
    case 'ol': {
      const isNested = parent.type === 'element' && parent.tagName === 'li'
      const tasks = node.tagName === 'ul' && isTaskList(node)
      // Classic Outlook loses the bullets of a list that is indented by padding.
      const indent = tasks ? (isNested ? 24 : 2) : 28
      underlay(node, `margin:${isNested ? '4px 0' : `0 0 ${below}px`};margin-${side}:${indent}px;padding:0`)
      break
    }
    case 'li':
      underlay(node, `margin:0 0 ${childElements(node, 'p').length > 0 ? 10 : 4}px`)
      if (hasClass(node, 'task-list-item') && parent.type === 'element' && parent.tagName === 'ul')
        underlay(node, 'list-style-type:none')
      node.properties.className = undefined
      break
    case 'dd':
      underlay(node, `margin:0 0 8px;margin-${side}:24px`)
      break
    case 'hr':
      underlay(node, `margin:24px 0;border:0;border-top:1px solid ${colours.rule}`)
      break
    case 'pre':
      return spaced(codeBlock(node, here.room))
    case 'table':
      return attribute(node, 'role') === 'presentation'
        ? [node]
        : spaced(dataTable(node, { isLean: here.isLean, side }))
    case 'blockquote': {
      underlay(node, 'margin:0')
      const style = `padding:2px 16px;border-${side}:3px solid ${colours.rule}${here.isPainted ? '' : `;color:${colours.muted}`}`
      return spaced(panel({ className: ['ink-quote'], style }, [node]))
    }
  }
  return [node]
}

/** Gives text on the author's background a colour of its own, which dark mode then leaves alone. */
function paint(node: Element): boolean {
  if (node.scaffold && !node.ownStyle) return false
  const style = node.properties.style ? styleOf(node) : undefined
  const background = style?.get('background-color') ?? style?.get('background') ?? node.properties.bgColor
  if (!background || background === 'transparent' || node.tagName === 'img') return false
  addClass(node, 'ink-painted')
  underlay(node, `color:${isLight(background) ? colours.text : '#ffffff'}`)
  return true
}

function styleChildren(parent: Parents, around: Surroundings): void {
  const all = parent.children as ElementContent[]
  const shown = all.filter((child) => !isWhitespace(child) && child.type !== 'raw')
  const children =
    parent.type === 'element' && structural.test(parent.tagName) ? all.filter((child) => !isWhitespace(child)) : all
  parent.children = children.flatMap((node): ElementContent[] => {
    if (node.type !== 'element') return [node]
    const direction =
      node.properties.dir === 'rtl' || node.properties.dir === 'ltr' ? node.properties.dir : around.direction
    const isPainted = paint(node) || around.isPainted
    const here = {
      ...around,
      direction,
      isPainted,
      atTop: around.atTop && node === shown[0],
      atBottom: around.atBottom && node === shown.at(-1),
    } as Surroundings
    const isBox = /^(td|th|li|dd|blockquote)$/.test(node.tagName)
    if (node.tagName !== 'pre')
      styleChildren(node, isBox ? { ...here, room: here.room - 32, atTop: true, atBottom: true } : here)
    if (!node.scaffold) styleInline(node, isPainted)
    return isBlock(node) ? styleBlock(node, parent, here) : [node]
  })
}

/** Puts the theme on the elements themselves, so that the mail reads well where `<style>` is removed. */
export function applyTheme(tree: Root, { direction, width, backdrop }: Frame): void {
  const [room, between] = backdrop ? [width, 0] : [columnWidth(width), gap]
  const isLean = findAll(tree, 'td', 'th').length > maxStyledCells
  styleChildren(tree, { direction, room, isLean, gap: between, isPainted: false, atTop: true, atBottom: true })
}
