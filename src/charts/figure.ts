import type { Element } from 'hast'
import { attribute, element } from '../html/tree.js'
import type { Chart } from '../images/chart.js'
import type { ParsedChart } from './kind.js'

/** The paragraph that replaces a chart's fence. Words after the fence's language override the chart's own alt text. */
export function figure(fence: Element, language: string, parsed: ParsedChart): Element {
  const { name, spec, fallbackCode, heading, notes = [] } = parsed
  const chart: Chart = { language, name, spec, fallbackCode }
  const alt =
    attribute(fence, 'title')
      .replace(/^(?:alt|title)=|["']/g, '')
      .trim() || parsed.alt
  const children = [
    ...(heading ? [element('strong', {}, [heading]), element('br')] : []),
    { ...element('img', { alt }), chart, position: fence.position },
    ...notes.flatMap((note) => [element('br'), element('small', {}, [note])]),
  ]
  return {
    ...element('p', { className: ['ink-chart'], align: 'center' }, children),
    textForm: `[${alt}]\n${parsed.text}`.trimEnd(),
  }
}
