import type { ElementContent, Root } from 'hast'
import { element, root } from '../tree.js'
import { colours, fonts, gutter } from './palette.js'
import { forOutlook, ghostTableStart, layoutTable, scaffold } from './scaffold.js'

/** Wraps themed content in the page: a card, centred on a quiet background. */
export function shell(content: ElementContent[], subject: string, width: number): Root {
  const cell = scaffold(
    'td',
    { style: `padding:32px ${gutter}px 20px;font-family:${fonts.text};font-size:16px;color:${colours.text}` },
    content,
  )
  const card = layoutTable(
    { align: 'center', width, style: `width:100%;max-width:${width}px;margin:0 auto;table-layout:fixed` },
    [cell],
  )
  const head = element('head', {}, [element('meta', { charSet: 'utf-8' }), element('title', {}, [subject])])
  const body = element('body', {}, [
    forOutlook(`${ghostTableStart(width)}<td>`),
    card,
    forOutlook('</td></tr></table>'),
  ])
  return root([{ type: 'doctype' }, element('html', {}, [head, body])])
}
