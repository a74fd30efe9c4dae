import type { Element, ElementContent, Properties, Root } from 'hast'
import { recolourLinks } from './accent.js'
import { colours, fonts } from './palette.js'
import { scaffold } from './scaffold.js'

/** Small print, whose links are as quiet as its text. */
export function footerBlock(tagName: 'td' | 'div', footer: Root, style: string, properties: Properties = {}): Element {
  recolourLinks(footer, colours.muted)
  const textStyle = `font-family:${fonts.text};font-size:13px;line-height:1.5;color:${colours.muted};word-wrap:break-word`
  const all = { className: ['ink-footer'], ...properties, style: `${textStyle};${style}` }
  return scaffold(tagName, all, footer.children as ElementContent[])
}

/** The colours of a user's page are unknown, so the footer takes those of its `<body>`. */
export function footerForUserPage(footer: Root): Element {
  recolourLinks(footer, 'inherit')
  return footerBlock('div', footer, 'padding:20px 16px;text-align:center;color:inherit')
}
