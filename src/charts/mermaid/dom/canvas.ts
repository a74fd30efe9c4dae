import { expandFont } from '../../../images/svg/css/font-shorthand.js'
import { inheritText, initialText } from '../../../images/svg/labels/text-style.js'
import { fonts } from './fonts.js'

/** A 2D context that measures text and ignores all drawing. Cytoscape needs one even to lay a graph out. */
export function measuringContext(): object {
  const context = {
    font: '10px sans-serif',
    backingStorePixelRatio: 1,
    measureText(text: string) {
      const style = inheritText(initialText, expandFont(new Map([['font', context.font]])))
      return { width: fonts.measure(text, style) * style.size }
    },
  }
  return new Proxy(context, { get: (target, name) => Reflect.get(target, name) ?? (() => {}) })
}
