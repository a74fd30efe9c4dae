import { remark } from 'remark'
import remarkGfm from 'remark-gfm'
import remarkHtml from 'remark-html'
import { cleanText } from '../source/decode.js'
import { proseLines } from '../source/prose-lines.js'

/** Text that a template prints as markup, instead of replacing it with a placeholder. */
export class Markup {
  constructor(readonly source: string) {}

  toString(): string {
    return this.source
  }
}

/** The result of the `markdown` filter. It may format, but not set the subject or call a component. */
export function markdownAs(format: 'markdown' | 'html' | 'text', value: string): Markup | string {
  if (format === 'text') return value
  if (format === 'html')
    return new Markup(
      String(remark().use(remarkGfm).use(remarkHtml, { sanitize: false }).processSync(cleanText(value))),
    )
  const lines = cleanText(value).split('\n')
  const isProse = proseLines(lines)
  return new Markup(
    lines
      .map((line, index) => (isProse[index] ? line.replace(/^([\s>*+\d.)-]*)(?=#[!~]|::|~\[)/, '$1\\') : line))
      .join('\n'),
  )
}
