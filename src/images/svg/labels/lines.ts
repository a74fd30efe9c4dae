import type { Element, ElementContent } from 'hast'
import { visibleBackground } from '../../../html/style.js'
import { element } from '../../../html/tree.js'
import type { FontSet } from '../../fonts/font-set.js'
import { transformCase } from '../text.js'
import { inheritText, lineHeight, styleWithDefaults, type TextStyle } from './text-style.js'

/** Something that has been laid out, and can be drawn with its top left corner anywhere. */
export interface Laid {
  width: number
  height: number
  /** How wide its content is, which may be more or less than `width`. */
  contentWidth: number
  draw(x: number, y: number): Element[]
}

interface Piece {
  text: string
  style: TextStyle
  width: number
}

/** Words, spaces and line breaks. Ideographs may break anywhere, and a word after its hyphen. */
const pieces = /\n| +|[\u2e80-\ud7af\uff00-\uffef]|[^\n \u2e80-\ud7af\uff00-\uffef-]+-*|-+/gu

/** The author's browser measured with other fonts, so a line that is barely too long did fit there. */
const slack = 1.01

function piecesOf(nodes: ElementContent[], style: TextStyle, fontSet: FontSet): Piece[] {
  return nodes.flatMap((node): Piece[] => {
    if (node.type === 'element') {
      if (node.tagName === 'br') return [{ text: '\n', style, width: 0 }]
      const own = styleWithDefaults(node)
      if (own.get('display') === 'none') return []
      return piecesOf(
        node.children,
        { ...inheritText(style, own, node.tagName), highlight: visibleBackground(own) ?? style.highlight },
        fontSet,
      )
    }
    if (node.type !== 'text') return []
    const spaced = /^(pre|break-spaces)/.test(style.whiteSpace)
      ? node.value.replaceAll('\t', '    ')
      : node.value.replace(/[ \t\n]+/g, ' ')
    return (transformCase(spaced, style.transform).match(pieces) ?? []).map((text) => ({
      text,
      style,
      width: fontSet.measure(text, style) * style.size,
    }))
  })
}

function breakLines(all: Piece[], room: number): Piece[][] {
  const lines: Piece[][] = []
  let line: Piece[] = []
  let width = 0
  const endLine = () => {
    while (line.at(-1)?.text.startsWith(' ')) line.pop()
    lines.push(line)
    line = []
    width = 0
  }
  for (const piece of all) {
    const isSpace = piece.text.startsWith(' ')
    const previous = line.at(-1)
    const mayBreak =
      previous &&
      !/^(nowrap|pre)$/.test(piece.style.whiteSpace) &&
      (previous.style === piece.style || previous.text.endsWith(' '))
    if (piece.text === '\n' || (mayBreak && !isSpace && width + piece.width > room * slack)) endLine()
    const collapses =
      isSpace && !piece.style.whiteSpace.startsWith('pre') && (line.length === 0 || previous?.text === ' ')
    if (piece.text === '\n' || collapses) continue
    line.push(piece)
    width += piece.width
  }
  if (line.length > 0) endLine()
  return lines
}

function joinRuns(line: Piece[]): Piece[] {
  const runs: Piece[] = []
  for (const piece of line) {
    const last = runs.at(-1)
    if (last?.style === piece.style)
      Object.assign(last, { text: last.text + piece.text, width: last.width + piece.width })
    else runs.push({ ...piece })
  }
  return runs
}

function drawRun({ text, style, width }: Piece, x: number, baseline: number): Element[] {
  const { size, highlight } = style
  const label = element(
    'text',
    {
      // Centred on its measured box, a run is off by only half of any error in the measure.
      x: x + width / 2,
      y: baseline - style.rise,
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
  return highlight
    ? [element('rect', { x, y: baseline - 0.9 * size, width, height: 1.12 * size, fill: highlight }), label]
    : [label]
}

export function alignmentShare(keyword = ''): number {
  return /center|middle/.test(keyword) ? 0.5 : /right|end|bottom/.test(keyword) ? 1 : 0
}

/** Wraps inline content to `room`, and aligns each line in it. */
export function layLines(nodes: ElementContent[], style: TextStyle, room: number, fontSet: FontSet): Laid {
  const lines = breakLines(piecesOf(nodes, { ...style, highlight: undefined }, fontSet), room).map((line) => ({
    runs: joinRuns(line),
    width: line.reduce((sum, piece) => sum + piece.width, 0),
    height: line.reduce((most, piece) => Math.max(most, lineHeight(piece.style)), lineHeight(style)),
    size: line.reduce((most, piece) => Math.max(most, piece.style.size), 0),
  }))
  const contentWidth = lines.reduce((most, line) => Math.max(most, line.width), 0)
  const width = Number.isFinite(room) ? room : contentWidth
  const draw = (x: number, y: number) => {
    let top = y
    return lines.flatMap((line) => {
      let left = x + (width - line.width) * alignmentShare(style.align)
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
