import { colours, seriesColours } from '../../document/theme/palette.js'
import { element } from '../../html/tree.js'
import { FontSet } from '../../images/fonts/font-set.js'
import { toXml } from '../../images/svg/xml.js'
import type { Pie } from './pie.js'

const [radius, hole, margin, rowHeight, fontSize] = [100, 56, 12, 26, 14]

/** Draws a ring, with the share of each slice in a legend beside it. */
export function drawPie({ title, slices, showsValues }: Pie): string {
  const total = slices.reduce((sum, { value }) => sum + value, 0)
  const fontSet = new FontSet([])
  const measure = (text: string, size: number, isBold = false) =>
    fontSet.measure(text, { families: 'Arimo', isBold, isItalic: false }) * size
  const labels = slices.map(({ label, value }) => (showsValues ? `${label} (${value})` : label))
  const top = margin + (title ? 32 : 0)
  const bodyHeight = Math.max(2 * radius, slices.length * rowHeight)
  const [centreX, centreY, legendX] = [margin + radius, top + bodyHeight / 2, margin + 2 * radius + 36]
  const shareX = legendX + 22 + Math.max(...labels.map((label) => measure(label, fontSize))) + 70
  const point = (turn: number, distance: number) =>
    `${centreX + distance * Math.sin(2 * Math.PI * turn)} ${centreY - distance * Math.cos(2 * Math.PI * turn)}`

  let reached = 0
  const shapes = slices.flatMap(({ value }, index) => {
    // An arc that ends where it starts draws nothing.
    const [from, to] = [reached, reached + Math.min(value / total, 0.99999)]
    reached = to
    const isLong = Number(to - from > 0.5)
    const d = `M${point(from, radius)}A${radius} ${radius} 0 ${isLong} 1 ${point(to, radius)}L${point(to, hole)}A${hole} ${hole} 0 ${isLong} 0 ${point(from, hole)}Z`
    const fill = seriesColours[index % seriesColours.length]
    const y = centreY + (index + 0.5 - slices.length / 2) * rowHeight
    return [
      element('path', { d, fill, stroke: colours.card, 'stroke-width': 2 }),
      element('rect', { x: legendX, y: y - 6, width: 12, height: 12, rx: 3, fill }),
      element('text', { x: legendX + 22, y: y + 5 }, [labels[index]]),
      element('text', { x: shareX, y: y + 5, 'text-anchor': 'end', fill: colours.muted }, [
        `${Number(((100 * value) / total).toFixed(1))}%`,
      ]),
    ]
  })
  const heading =
    title && element('text', { x: margin, y: margin + 14, 'font-size': 15, 'font-weight': 'bold' }, [title])
  const size = {
    width: Math.ceil(Math.max(shareX, margin + measure(title, 15, true)) + margin),
    height: top + bodyHeight + margin,
  }
  return toXml(
    element('svg', { ...size, 'font-family': 'Arimo', 'font-size': fontSize, fill: colours.text }, [
      heading,
      ...shapes,
    ]),
  )
}
