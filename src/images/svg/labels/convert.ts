import type { Element } from 'hast'
import { attribute, findAll } from '../../../html/tree.js'
import type { FontSet } from '../../fonts/font-set.js'
import { eachInheriting, type Inherited } from '../inherit.js'
import { absoluteLength, type Box } from '../size.js'
import { layFlow } from './boxes.js'
import { inheritText, type TextStyle } from './text-style.js'

const initial: TextStyle = {
  families: 'sans-serif',
  isBold: false,
  isItalic: false,
  size: 16,
  colour: 'black',
  align: 'left',
  leading: 'normal',
  whiteSpace: 'normal',
  decoration: undefined,
  transform: undefined,
  highlight: undefined,
  rise: 0,
}

const inheritedNames = [
  'font-family',
  'font-size',
  'font-weight',
  'font-style',
  'color',
  'text-align',
  'line-height',
  'white-space',
]

/** The box was sized for the author's fonts. If ours are wider, the label is set this much smaller until it fits. */
const scales = [1, 0.95, 0.9, 0.85, 0.8]

function convertLabel(label: Element, inherited: Inherited, viewport: Box, fontSet: FontSet): void {
  const side = (name: string, whole: number) => {
    const value = attribute(label, name)
    return value.endsWith('%') ? (Number.parseFloat(value) * whole) / 100 : (absoluteLength(value) ?? 0)
  }
  const [width, height] = [side('width', viewport.width), side('height', viewport.height)]
  const text = inheritText(initial, new Map(Object.entries(inherited) as [string, string][]))
  const layAt = (scale: number) => ({
    scale,
    laid: layFlow(label.children, { width: width / scale, height: height / scale, text, fontSet }),
  })
  const isOpen = attribute(label, 'overflow') === 'visible' && attribute(label, 'width').endsWith('%')
  const fits = ({ scale, laid }: ReturnType<typeof layAt>) =>
    isOpen || (laid.contentWidth * scale <= width + 4 && laid.height * scale <= height + 4)
  const { scale, laid } = layAt(scales.find((candidate) => fits(layAt(candidate))) ?? 1)
  const placing = `translate(${side('x', viewport.width)} ${side('y', viewport.height) + (scale < 1 ? (height - laid.height * scale) / 2 : 0)}) scale(${scale})`
  const { opacity, display, visibility } = label.properties
  Object.assign(label, {
    tagName: 'g',
    // Unlike HTML, SVG text would take these from the shapes around it.
    properties: {
      opacity,
      display,
      visibility,
      transform: `${attribute(label, 'transform')} ${placing}`,
      stroke: 'none',
      'fill-opacity': 1,
      'dominant-baseline': 'auto',
    },
    children: width > 0 && height > 0 ? laid.draw(0, 0) : [],
  })
}

/** Redraws the HTML of each `<foreignObject>` as SVG text, which is all that resvg can show. */
export function convertLabels(svg: Element, viewport: Box, fontSet: FontSet): string[] {
  const hasFormula = findAll(svg, 'math').length > 0
  eachInheriting(svg, inheritedNames, (node, inherited) => {
    if (node.tagName === 'foreignObject') convertLabel(node, inherited, viewport, fontSet)
  })
  return hasFormula
    ? ['a formula in one of its labels is set as plain text. Export it as a PNG to keep the layout.']
    : []
}
