import type { Element } from 'hast'
import { attribute, element } from '../html/tree.js'
import type { Chart } from './chart.js'

/** The image that a fence becomes. Words after the fence's language are its alt text, in place of `described`. */
export function figure(fence: Element, chart: Chart, described: string, details: string): Element {
  const alt =
    attribute(fence, 'title')
      .replace(/^(?:alt|title)=|["']/g, '')
      .trim() || described
  const image = { ...element('img', { alt }), chart, position: fence.position }
  return {
    ...element('p', { className: ['ink-chart'], align: 'center' }, [image]),
    textForm: `[${alt}]\n${details}`.trimEnd(),
  }
}
