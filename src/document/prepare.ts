import type { Root } from 'hast'
import { expandComponents } from './components/expand.js'
import type { DocumentContext } from './context.js'
import { markBlockDirections } from './direction.js'
import { resolveLinks } from './links.js'
import { sanitise } from './sanitise/sanitise.js'

/** Sanitises parsed Markdown, resolves its links and expands its components, ready for the theme and the text part. */
export async function prepareContent(parsed: Root, context: DocumentContext): Promise<Root> {
  const tree = sanitise(parsed, context)
  resolveLinks(tree, context)
  markBlockDirections(tree, context.direction)
  await expandComponents(tree, context)
  return tree
}
