import { refuse } from '../base/diagnostics.js'
import type { Settings } from '../options/settings.js'
import { cleanText } from './decode.js'
import type { Files, Origin } from './files.js'

export interface Source {
  text: string
  origin: Origin
}

export function readSource({ path, markdown }: Settings, files: Files): Source {
  if (path && markdown) refuse('Both path and markdown are set. Keep one source.')
  if (markdown) return { text: cleanText(markdown), origin: files.atRoot('markdown') }
  if (!path) refuse('There is nothing to send. Set path to a Markdown file, or markdown to the text itself.')
  const file = files.named('path', path)
  const text = files.readText(file)
  if (!text.trim())
    refuse('The source is empty, and a blank message is never sent. Check the step that writes it.', {
      file: file.name,
    })
  return { text, origin: file }
}
