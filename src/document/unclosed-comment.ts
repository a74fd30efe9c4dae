import type { Nodes } from 'hast'
import { parseHtmlFragment } from '../html/html.js'

export const unclosedCommentMessage =
  'This comment is never closed, so it hides everything after it. End it with -->, or write &lt;!-- to show it.'

/** Put after the HTML. If it turns up in a comment, that comment was still open. */
const endMark = 'inkpost-end'

function openComment(node: Nodes): string | undefined {
  if (node.type === 'comment') return node.value.endsWith(endMark) ? node.value : undefined
  return 'children' in node ? node.children.map(openComment).find(Boolean) : undefined
}

/** The line on which a comment opens that runs to the end of this HTML. A `<!--` in a script or an attribute is none. */
export function unclosedCommentLine(html: string, file: string): number | undefined {
  if (!html.includes('<!--', html.lastIndexOf('-->') + 1)) return undefined
  const comment = openComment(parseHtmlFragment(html + endMark, false, { file }))
  return comment === undefined ? undefined : html.split('\n').length - comment.split('\n').length + 1
}
