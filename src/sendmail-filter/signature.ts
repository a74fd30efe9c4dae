import { serialise } from '../html/html.js'
import { element } from '../html/tree.js'

/** Turns what follows a `-- ` line into HTML that keeps its lines and spaces, which Markdown would run together. */
export function keepSignature(markdown: string): string {
  const start = /^-- $/m.exec(markdown)?.index
  if (start === undefined) return markdown
  const lines = markdown
    .slice(start)
    .trimEnd()
    .split('\n')
    .map((line) => line.replace(/^ | (?= )/g, '\u00a0'))
  const signature = element(
    'p',
    { className: ['ink-signature'] },
    lines.flatMap((line, index) => [index > 0 && element('br'), line]),
  )
  return `${markdown.slice(0, start)}\n\n${serialise(signature)}\n`
}
