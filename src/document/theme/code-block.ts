import type { Element, ElementContent, Parents } from 'hast'
import { entryOf } from '../../base/mapping.js'
import { addDefaultStyle } from '../../html/style.js'
import { classesOf, findAll, text } from '../../html/tree.js'
import { colours, diffTints, fonts, tokenColours } from './palette.js'
import { forOutlook, panel } from './scaffold.js'

const fontSize = 13
/** The width of a character in Consolas, in ems. */
const characterWidth = 0.55

/**
 * Classic Outlook never wraps `<pre>`. The breaks are in conditional comments, so other clients copy the code intact.
 */
function breakForOutlook(parent: Parents, limit: number, line = { length: 0 }): void {
  parent.children = (parent.children as ElementContent[]).flatMap((child): ElementContent[] => {
    if (child.type === 'element') breakForOutlook(child, limit, line)
    if (child.type !== 'text') return [child]
    const pieces: ElementContent[] = []
    let piece = ''
    for (const character of child.value) {
      line.length = character === '\n' ? 0 : line.length + 1
      if (line.length > limit) {
        pieces.push(text(piece), forOutlook('<br>'))
        piece = ''
        line.length = 1
      }
      piece += character
    }
    return [...pieces, text(piece)]
  })
}

export function codeBlock(pre: Element, availableWidth: number): Element {
  for (const inner of findAll(pre)) {
    if (inner.tagName === 'code') addDefaultStyle(inner, `font-family:${fonts.code}`)
    const token = classesOf(inner)[0]?.replace('ink-', '') ?? ''
    const [colour, tint] = [entryOf(tokenColours, token), entryOf(diffTints, token)]
    if (colour) addDefaultStyle(inner, `color:${colour.light}${tint ? `;background-color:${tint.light}` : ''}`)
  }
  breakForOutlook(pre, Math.max(20, Math.floor((availableWidth - 34) / (fontSize * characterWidth))))
  addDefaultStyle(
    pre,
    `margin:0;font-family:${fonts.code};font-size:${fontSize}px;line-height:1.55;white-space:pre-wrap;word-wrap:break-word`,
  )
  pre.properties.dir = 'ltr'
  const style = `padding:14px 16px;color:${colours.text};background-color:${colours.tint};border:1px solid ${colours.rule};border-radius:6px`
  return panel({ className: ['ink-code'], align: 'left', style }, [pre])
}
