import type { Root } from 'hast'
import type { Root as MarkdownRoot } from 'mdast'
import { remark } from 'remark'
import remarkGfm from 'remark-gfm'
import { quote } from '../../base/diagnostics.js'
import type { DocumentContext } from '../context.js'
import { compile } from './compile.js'
import { markAlert } from './handlers.js'
import { mathSyntax } from './math.js'
import { joinInlineSvg, keepStrayTags } from './raw-html.js'

const directiveLine = /^[ \t>*+\d.)-]*:{2,}[a-z]/im
const shortcode = /:(?:[\w+-]*[a-z][\w+-]*|[+-]1|100|1234):/

/** A formula on lines of its own is a block, and keeps its line breaks. */
function liftBlockMath(tree: MarkdownRoot): void {
  tree.children = tree.children.map((block) => {
    const [only, other] = block.type === 'paragraph' ? block.children : []
    const isFormula = only?.type === 'inlineCode' && !other && /^\$\$.*\n.*\$\$$/s.test(only.value)
    return isFormula ? { type: 'code', value: only.value, position: block.position } : block
  })
}

/** Turns Markdown into an HTML tree that has not been sanitised yet. */
export async function parseMarkdown(markdown: string, { origin, problems }: DocumentContext): Promise<Root> {
  const processor = remark().use(remarkGfm).data('micromarkExtensions', [mathSyntax])
  if (shortcode.test(markdown)) processor.use((await import('remark-gemoji')).default)
  const directives = directiveLine.test(markdown) ? await import('./directives.js') : undefined
  if (directives) processor.use(directives.blockDirectives)
  const tree = processor.parse(markdown)
  directives?.markDirectives(tree, markdown, (message, line) => problems.warn(message, { file: origin.name, line }))
  if (markdown.includes('<')) {
    joinInlineSvg(tree, markdown)
    keepStrayTags(tree, markdown, (tag, line) => {
      problems.warn(`${quote(tag)} is shown as typed, although GitHub hides it. Put it in backticks.`, {
        file: origin.name,
        line,
      })
    })
  }
  liftBlockMath(tree)
  for (const block of tree.children) if (block.type === 'blockquote') markAlert(block)
  return compile(processor.runSync(tree) as MarkdownRoot, (line) => line)
}
