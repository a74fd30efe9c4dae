import { refuse } from '../base/diagnostics.js'
import type { Problems } from '../base/problems.js'
import type { Settings } from '../options/settings.js'
import { cleanText } from './decode.js'
import type { Files, Origin } from './files.js'
import { type FrontMatter, splitFrontMatter } from './front-matter.js'

export interface Source {
  kind: 'markdown' | 'page'
  /** The text, with its front matter blanked out. */
  body: string
  front: FrontMatter
  origin: Origin
}

export function refuseEmpty(origin: Origin): never {
  return refuse('The source is empty, and a blank message is never sent. Check the step that writes it.', {
    file: origin.name,
  })
}

async function sourceFrom(text: string, origin: Origin, problems: Problems): Promise<Source> {
  const { body, front } = await splitFrontMatter(text, origin.name, problems)
  if (!body.trim()) refuseEmpty(origin)
  return { kind: /\.html?$/i.test(origin.name) ? 'page' : 'markdown', body, front, origin }
}

export async function readSource({ path, markdown }: Settings, files: Files, problems: Problems): Promise<Source> {
  if (path && markdown) refuse('Both path and markdown are set. Keep one source.')
  if (markdown) return sourceFrom(cleanText(markdown), files.atRoot('markdown'), problems)
  if (!path) refuse('There is nothing to send. Set path to a Markdown file, or markdown to the text itself.')
  const file = files.named('path', path)
  return sourceFrom(files.readText(file), file, problems)
}
