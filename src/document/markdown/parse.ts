import type { Root } from 'hast'
import { remark } from 'remark'
import remarkGfm from 'remark-gfm'
import { compile } from './compile.js'

/** Turns Markdown into an HTML tree that has not been sanitised yet. */
export async function parseMarkdown(markdown: string): Promise<Root> {
  return compile(remark().use(remarkGfm).parse(markdown), (line) => line)
}
