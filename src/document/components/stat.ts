import { refuse } from '../../base/diagnostics.js'
import { textOf } from '../../html/tree.js'
import { alertColours, colours } from '../theme/palette.js'
import { panel, scaffold } from '../theme/scaffold.js'
import { alignment, anyText, oneOf } from './attributes.js'
import type { Directive } from './component.js'

/** `::stat[1,204]{label=Orders change=+12%}`. With `good=down`, a fall is green. */
export const stat: Directive = {
  attributes: { label: anyText, change: anyText, good: oneOf('up', 'down'), align: alignment },
  build(node, { label, change, good = 'up', align }) {
    const value = textOf(node).trim()
    if (!value) refuse('A stat needs a value. Write ::stat[1,204]{label=Orders}.')
    const trend = !/[1-9]/.test(change ?? '')
      ? undefined
      : /^[-−▼↓]/.test(change ?? '')
        ? 'down'
        : /^[+▲↑]/.test(change ?? '')
          ? 'up'
          : undefined
    const [className, foreground] = !trend
      ? ['ink-label', colours.muted]
      : trend === good
        ? ['ink-rise', alertColours.tip.light.foreground]
        : ['ink-fall', alertColours.caution.light.foreground]
    const lines = [
      label && scaffold('div', { className: ['ink-label'], style: `font-size:14px;color:${colours.muted}` }, [label]),
      scaffold('div', { style: 'font-size:30px;font-weight:bold;line-height:1.25' }, node.children),
      // In right-to-left text the sign would move to the other end of the number.
      change &&
        scaffold('div', { className: [className], style: `font-size:14px;font-weight:bold;color:${foreground}` }, [
          scaffold('span', { dir: 'ltr' }, [change]),
        ]),
    ]
    const style = `padding:14px 16px;background-color:${colours.tint};border-radius:6px`
    const textForm = `${label ? `${label}: ` : ''}${value}${change ? ` (${change})` : ''}`
    return [{ ...panel({ className: ['ink-stat'], align, style }, lines), textForm }]
  },
}
