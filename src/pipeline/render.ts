import type { ElementContent } from 'hast'
import { serialise } from '../document/html.js'
import { parseMarkdown } from '../document/markdown/parse.js'
import { sanitise } from '../document/sanitise.js'
import { firstHeading, oneLine } from '../document/subject.js'
import { plainText } from '../document/text/blocks.js'
import { applyTheme } from '../document/theme/content.js'
import { columnWidth } from '../document/theme/palette.js'
import { shell } from '../document/theme/shell.js'
import { embedImages } from '../images/embed.js'
import type { Content } from '../mail/compose.js'
import { readSource } from '../source/source.js'
import type { Job } from './job.js'

const width = 700

export async function render({ settings, files, problems, studio }: Job): Promise<Content> {
  const { text: markdown, origin } = readSource(settings, files)
  const tree = sanitise(await parseMarkdown(markdown))
  const subject = oneLine(settings.subject ?? firstHeading(tree) ?? '')
  if (!subject)
    problems.error('There is no subject. Set subject, or start the source with a heading.', { file: origin.name })
  const text = plainText(tree)
  const images = await embedImages(tree, { studio, problems, origin, room: columnWidth(width) })
  applyTheme(tree)
  return { subject, text, images, html: serialise(shell(tree.children as ElementContent[], subject, width)) }
}
