import type { ElementContent } from 'hast'
import type { Blockquote } from 'mdast'
import type { Options } from 'remark-html'
import { element } from '../../html/tree.js'

type Handlers = NonNullable<Options['handlers']>

/** Marks `> [!NOTE]` and the like as an alert. As on GitHub, the marker must be alone on the quote's first line. */
export function markAlert(quote: Blockquote): void {
  const [paragraph] = quote.children
  if (paragraph?.type !== 'paragraph' || quote.data?.component) return
  const [opening, next] = paragraph.children
  if (opening?.type !== 'text') return
  const [marker, kind, lineEnd] = /^\[!(note|tip|important|warning|caution)\][ \t]*(\n|$)/i.exec(opening.value) ?? []
  if (!marker || !kind || (!lineEnd && next && next.type !== 'break')) return
  opening.value = opening.value.slice(marker.length)
  if (!lineEnd) paragraph.children.splice(0, 2)
  if (paragraph.children.length === 0) quote.children.shift()
  quote.data = { component: { name: 'alert', attributes: { kind: kind.toLowerCase() } } }
}

export const handlers: Handlers = {
  // The default handler puts the language and the source line on `<code>`. Later steps need both on `<pre>`.
  code(state, node): ElementContent {
    const language = node.lang?.toLowerCase()
    const block = element('pre', { dataLanguage: language, title: node.meta ?? undefined }, [
      element('code', {}, [node.value]),
    ])
    return state.applyData(node, block)
  },
}
