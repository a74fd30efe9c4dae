import type { Element } from 'hast'
import { entryOf } from '../../base/mapping.js'
import { underlay } from '../../html/style.js'
import { hasClass, textOf } from '../../html/tree.js'
import { colours, fonts } from './palette.js'

const code = `padding:1px 5px;font-family:${fonts.code};font-size:88%;color:${colours.text};background-color:${colours.page};border-radius:4px`
const raised = 'font-size:75%;line-height:0'

const styles: Record<string, string> = {
  code,
  tt: code,
  samp: code,
  kbd: `${code};border:1px solid ${colours.rule};border-bottom-width:2px`,
  mark: `color:${colours.text};background-color:#fff1a8`,
  sub: raised,
  sup: raised,
  dt: 'font-weight:bold',
  caption: 'padding:0 0 8px;font-weight:bold',
  // Classic Outlook knows <s>, and not <del>'s default look.
  del: 'text-decoration:line-through',
}

/** Styles an element that needs no space around it. On a background of the author's, links keep the text's colour. */
export function styleInline(node: Element, isPainted: boolean): void {
  const isLink = node.tagName === 'a' && node.properties.href
  const style = isLink ? `color:${isPainted ? 'inherit' : colours.accent}` : entryOf(styles, node.tagName)
  if (style) underlay(node, style)
  if (hasClass(node, 'ink-check')) underlay(node, "font-family:'Segoe UI Symbol',sans-serif")
  // Neither classic Outlook nor a table cell wraps a long address by itself.
  if ((isLink || style === code) && /\S{40}/.test(textOf(node))) underlay(node, 'word-break:break-all')
}
