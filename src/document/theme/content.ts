import type { Element, ElementContent, Parents, Root } from 'hast'
import { entryOf } from '../../base/mapping.js'
import { addDefaultStyle, styleOf } from '../../html/style.js'
import { addClass, attribute, childElements, findAll, hasClass, isWhitespace } from '../../html/tree.js'
import { type Direction, startSide } from '../direction.js'
import { isBlock } from '../text/blocks.js'
import { codeBlock } from './code-block.js'
import { isLight } from './contrast.js'
import { dataTable, maxStyledCells } from './data-table.js'
import { styleInline } from './inline-styles.js'
import { colours, columnWidth, gap } from './palette.js'
import { outlookGap, panel } from './scaffold.js'
import type { PageOptions } from './shell.js'

/** What the style of an element depends on, passed down from its ancestors. */
interface StyleContext {
  direction: Direction
  /** In pixels. */
  availableWidth: number
  /** Whether tables are styled by attributes, not cell by cell, to keep the mail small. See `maxStyledCells`. */
  usesTableAttributes: boolean
  /** Space under each block. A block layout sets all of its own. */
  gap: number
  /** Whether the element is on a background that the author chose. */
  hasCustomBackground: boolean
  /** Whether the element is first or last in a padded box, and so needs no margin on that side. */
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
function styleBlock(node: Element, parent: Parents, context: StyleContext): ElementContent[] {
  const side = startSide(context.direction)
  const below = context.atBottom ? 0 : context.gap
  const spaced = (block: Element) => {
    if (!below) return [block]
    // A box gets 4px more than text, whose line height already adds some space.
    addDefaultStyle(block, `margin-bottom:${below + 4}px`)
    return [block, outlookGap(below + 4)]
  }
  const heading = entryOf(headings, node.tagName)
  if (node.scaffold) return node.tagName === 'table' && !node.isFlush ? spaced(node) : [node]
  if (heading) {
    const margin = `${context.atTop ? 0 : heading.above}px 0 ${context.atBottom ? 0 : heading.below}px`
    addDefaultStyle(node, `margin:${margin};font-size:${heading.size}px;line-height:1.25;font-weight:bold`)
  }
  if (hasClass(node, 'ink-typed')) addDefaultStyle(node, `margin:0 0 ${below}px`)
  switch (node.tagName) {
    case 'p':
    case 'dl':
      addDefaultStyle(node, `margin:0 0 ${below}px`)
      break
    case 'ul':
    case 'ol': {
      const isNested = parent.type === 'element' && parent.tagName === 'li'
      const tasks = node.tagName === 'ul' && isTaskList(node)
      // Classic Outlook loses the bullets of a list that is indented by padding.
      const indent = tasks ? (isNested ? 24 : 2) : 28
      addDefaultStyle(node, `margin:${isNested ? '4px 0' : `0 0 ${below}px`};margin-${side}:${indent}px;padding:0`)
      break
    }
    case 'li':
      addDefaultStyle(node, `margin:0 0 ${childElements(node, 'p').length > 0 ? 10 : 4}px`)
      if (hasClass(node, 'task-list-item') && parent.type === 'element' && parent.tagName === 'ul')
        addDefaultStyle(node, 'list-style-type:none')
      node.properties.className = undefined
      break
    case 'dd':
      addDefaultStyle(node, `margin:0 0 8px;margin-${side}:24px`)
      break
    case 'hr':
      addDefaultStyle(node, `margin:24px 0;border:0;border-top:1px solid ${colours.rule}`)
      break
    case 'pre':
      return spaced(codeBlock(node, context.availableWidth))
    case 'table':
      return attribute(node, 'role') === 'presentation'
        ? [node]
        : spaced(dataTable(node, { usesTableAttributes: context.usesTableAttributes, side }))
    case 'blockquote': {
      addDefaultStyle(node, 'margin:0')
      const style = `padding:2px 16px;border-${side}:3px solid ${colours.rule}${context.hasCustomBackground ? '' : `;color:${colours.muted}`}`
      return spaced(panel({ className: ['ink-quote'], style }, [node]))
    }
  }
  return [node]
}

/** If the author gave the element a background, sets a readable text colour that dark mode keeps, and returns true. */
function adaptToBackground(node: Element): boolean {
  if (node.scaffold && !node.ownStyle) return false
  const style = node.properties.style ? styleOf(node) : undefined
  const background = style?.get('background-color') ?? style?.get('background') ?? node.properties.bgColor
  if (!background || background === 'transparent' || node.tagName === 'img') return false
  addClass(node, 'ink-painted')
  addDefaultStyle(node, `color:${isLight(background) ? colours.text : '#ffffff'}`)
  return true
}

function styleChildren(parent: Parents, parentContext: StyleContext): void {
  const all = parent.children as ElementContent[]
  const shown = all.filter((child) => !isWhitespace(child) && child.type !== 'raw')
  const children =
    parent.type === 'element' && structural.test(parent.tagName) ? all.filter((child) => !isWhitespace(child)) : all
  parent.children = children.flatMap((node): ElementContent[] => {
    if (node.type !== 'element') return [node]
    const direction =
      node.properties.dir === 'rtl' || node.properties.dir === 'ltr' ? node.properties.dir : parentContext.direction
    const hasCustomBackground = adaptToBackground(node) || parentContext.hasCustomBackground
    const context = {
      ...parentContext,
      direction,
      hasCustomBackground,
      atTop: parentContext.atTop && node === shown[0],
      atBottom: parentContext.atBottom && node === shown.at(-1),
    } as StyleContext
    const isBox = /^(td|th|li|dd|blockquote)$/.test(node.tagName)
    if (node.tagName !== 'pre')
      styleChildren(
        node,
        isBox ? { ...context, availableWidth: context.availableWidth - 32, atTop: true, atBottom: true } : context,
      )
    if (!node.scaffold) styleInline(node, hasCustomBackground)
    return isBlock(node) ? styleBlock(node, parent, context) : [node]
  })
}

/** Puts the theme on the elements themselves, so that the mail reads well where `<style>` is removed. */
export function applyTheme(tree: Root, { direction, width, backdrop }: PageOptions): void {
  const [availableWidth, between] = backdrop ? [width, 0] : [columnWidth(width), gap]
  const usesTableAttributes = findAll(tree, 'td', 'th').length > maxStyledCells
  styleChildren(tree, {
    direction,
    availableWidth,
    usesTableAttributes,
    gap: between,
    hasCustomBackground: false,
    atTop: true,
    atBottom: true,
  })
}
