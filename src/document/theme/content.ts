import type { Root } from 'hast'
import { underlay } from '../style.js'
import { findAll } from '../tree.js'
import { colours, fonts } from './palette.js'

const cell = `padding:9px 12px;border-bottom:1px solid ${colours.rule}`
const styles: Record<string, string> = {
  a: `color:${colours.accent}`,
  table: 'width:100%;border-collapse:collapse',
  th: `${cell};background-color:${colours.tint}`,
  td: cell,
  pre: `padding:16px;white-space:pre-wrap;background-color:${colours.tint};font-family:${fonts.code}`,
}

export function applyTheme(tree: Root): void {
  for (const node of findAll(tree)) {
    const style = styles[node.tagName]
    if (style) underlay(node, style)
  }
}
