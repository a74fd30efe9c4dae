import type { Element, ElementContent } from 'hast'
import { visibleBackground } from '../../../html/style.js'
import { element } from '../../../html/tree.js'
import type { FontSet } from '../../fonts/font-set.js'
import { transformCase } from '../text.js'
import { inheritText, lineHeightInPixels, styleWithDefaults, type TextStyle } from './text-style.js'

/** Something that has been laid out, and can be drawn with its top left corner anywhere. */
export interface Layout {
  width: number
  height: number
  /** How wide its content is, which may be more or less than `width`. */
  contentWidth: number
  draw(x: number, y: number): Element[]
}

interface Token {
  text: string
  style: TextStyle
  width: number
}

/** Words, spaces and line breaks. Ideographs may break anywhere, and a word after a hyphen or a question mark. */
const tokenPattern =
  /\n| +|[\u2e80-\ud7af\uff00-\uffef]|[^\n \u2e80-\ud7af\uff00-\uffef?-]+(?:-+|\?+(?:[!-/:;\]}]*(?= |$))?)?|[?-]+/gu

const roundingError = 0.001

function tokenise(nodes: ElementContent[], style: TextStyle, fontSet: FontSet): Token[] {
  return nodes.flatMap((node): Token[] => {
    if (node.type === 'element') {
      if (node.tagName === 'br') return [{ text: '\n', style, width: 0 }]
      const own = styleWithDefaults(node)
      if (own.get('display') === 'none') return []
      return tokenise(
        node.children,
        { ...inheritText(style, own, node.tagName), background: visibleBackground(own) ?? style.background },
        fontSet,
      )
    }
    if (node.type !== 'text') return []
    const spaced = /^(pre|break-spaces)/.test(style.whiteSpace)
      ? node.value.replaceAll('\t', '    ')
      : node.value.replace(/[ \t\n]+/g, ' ')
    return (transformCase(spaced, style.transform).match(tokenPattern) ?? []).map((text) => ({
      text,
      style,
      width: fontSet.measure(text, style) * style.size,
    }))
  })
}

function breakLines(all: Token[], maxWidth: number): Token[][] {
  const lines: Token[][] = []
  let line: Token[] = []
  let width = 0
  const endLine = () => {
    while (line.at(-1)?.text.startsWith(' ')) line.pop()
    lines.push(line)
    line = []
    width = 0
  }
  for (const token of all) {
    const isSpace = token.text.startsWith(' ')
    const previous = line.at(-1)
    const mayBreak =
      previous &&
      !/^(nowrap|pre)$/.test(token.style.whiteSpace) &&
      (previous.style === token.style || previous.text.endsWith(' '))
    const isTooLong = width + token.width > maxWidth * token.style.widthTolerance + roundingError
    if (token.text === '\n' || (mayBreak && !isSpace && isTooLong)) endLine()
    const collapses =
      isSpace && !token.style.whiteSpace.startsWith('pre') && (line.length === 0 || previous?.text === ' ')
    if (token.text === '\n' || collapses) continue
    line.push(token)
    width += token.width
  }
  if (line.length > 0) endLine()
  return lines
}

function joinRuns(line: Token[]): Token[] {
  const runs: Token[] = []
  for (const token of line) {
    const last = runs.at(-1)
    if (last?.style === token.style)
      Object.assign(last, { text: last.text + token.text, width: last.width + token.width })
    else runs.push({ ...token })
  }
  return runs
}

function drawRun({ text, style, width }: Token, x: number, baseline: number): Element[] {
  const { size, background } = style
  const label = element(
    'text',
    {
      // Centring the run halves the visible effect of any error in its measured width.
      x: x + width / 2,
      y: baseline - style.baselineShift,
      'text-anchor': 'middle',
      'xml:space': 'preserve',
      fill: style.colour,
      'font-family': style.families,
      'font-size': size,
      'font-weight': style.isBold ? 'bold' : 'normal',
      'font-style': style.isItalic ? 'italic' : 'normal',
      'text-decoration': style.decoration,
    },
    [text],
  )
  return background
    ? [element('rect', { x, y: baseline - 0.9 * size, width, height: 1.12 * size, fill: background }), label]
    : [label]
}

/** The fraction of the free space that goes before an item: 0 at the start, 0.5 in the centre, 1 at the end. */
export function alignmentFactor(keyword = ''): number {
  return /center|middle/.test(keyword) ? 0.5 : /right|end|bottom/.test(keyword) ? 1 : 0
}

/** Wraps inline content to `maxWidth`, and aligns each line in that width. */
export function layOutLines(nodes: ElementContent[], style: TextStyle, maxWidth: number, fontSet: FontSet): Layout {
  const lines = breakLines(tokenise(nodes, { ...style, background: undefined }, fontSet), maxWidth).map((line) => ({
    runs: joinRuns(line),
    width: line.reduce((sum, token) => sum + token.width, 0),
    height: line.reduce((max, token) => Math.max(max, lineHeightInPixels(token.style)), lineHeightInPixels(style)),
    size: line.reduce((max, token) => Math.max(max, token.style.size), 0),
  }))
  const contentWidth = lines.reduce((max, line) => Math.max(max, line.width), 0)
  const width = Number.isFinite(maxWidth) ? maxWidth : contentWidth
  const draw = (x: number, y: number) => {
    let top = y
    return lines.flatMap((line) => {
      let left = x + (width - line.width) * alignmentFactor(style.align)
      // Arial's ascent less its descent, halved: the baseline's distance below the middle of a line.
      const baseline = top + line.height / 2 + 0.347 * line.size
      top += line.height
      return line.runs.flatMap((run) => {
        left += run.width
        return drawRun(run, left - run.width, baseline)
      })
    })
  }
  return { width, contentWidth, height: lines.reduce((sum, line) => sum + line.height, 0), draw }
}
