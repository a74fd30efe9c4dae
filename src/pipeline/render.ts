import type { Root } from 'hast'
import { readLocale } from '../base/locale.js'
import { announcement } from '../document/announcement.js'
import type { DocumentContext } from '../document/context.js'
import type { Stylesheet } from '../document/css/sheet.js'
import { directionOf } from '../document/direction.js'
import { parseHtmlPage, serialise } from '../document/html.js'
import { parseMarkdown } from '../document/markdown/parse.js'
import { completePage, preparePage } from '../document/page.js'
import { prepareContent } from '../document/prepare.js'
import { firstHeading, oneLine } from '../document/subject.js'
import { plainText } from '../document/text/blocks.js'
import { applyTheme } from '../document/theme/content.js'
import { columnWidth } from '../document/theme/palette.js'
import { type Frame, finishShell, shell } from '../document/theme/shell.js'
import { findAll } from '../document/tree.js'
import { english } from '../document/words.js'
import { embedImages } from '../images/embed.js'
import type { Content } from '../mail/compose.js'
import type { FoundFile } from '../source/files.js'
import { refuseEmpty, type Source } from '../source/source.js'
import type { Job } from './job.js'

function readStylesheets({ settings, files, problems }: Job, { front, origin }: Source): Stylesheet[] {
  const read = (find: () => FoundFile, file?: string) =>
    problems.attempt(() => ({ css: files.readText(find()), origin: find() }), { file }) ?? []
  return [
    ...front.css.flatMap((path) => read(() => files.referred('css', path, origin), origin.name)),
    ...settings.css.flatMap((path) => read(() => files.named('css', path))),
  ]
}

async function inline(page: Root, sheets: Stylesheet[], context: DocumentContext): Promise<void> {
  if (sheets.length > 0) await (await import('../document/css/inline.js')).inlineStylesheets(page, sheets, context)
}

async function themedPage(content: Root, frame: Frame, sheets: Stylesheet[], context: DocumentContext): Promise<Root> {
  applyTheme(content, frame.direction, columnWidth(frame.width))
  const page = shell(content, frame)
  await inline(page, sheets, context)
  // Our dark colours would undo a rebranding, unless its author has seen to dark mode too.
  finishShell(page, {
    hasDarkMode: sheets.length === 0 || sheets.some(({ css }) => css.includes('prefers-color-scheme')),
  })
  return page
}

async function contentOf({ body, release, firstLine }: Source, context: DocumentContext): Promise<Root> {
  const parsed = await parseMarkdown(body, context, {
    lineMap: (line) => line + firstLine - 1,
    isRelease: Boolean(release),
  })
  return prepareContent(release ? announcement(release, parsed, context.words) : parsed, context)
}

export async function render(job: Job, source: Source): Promise<Content> {
  const { settings, host, files, problems, studio } = job
  const { origin, front, body, release } = source
  const typedLocale = settings.locale ?? front.locale
  const locale = typedLocale && problems.attempt(() => readLocale(typedLocale))
  const direction = directionOf(locale, body)
  const context: DocumentContext = {
    origin,
    files,
    problems,
    repository: () => release?.repository ?? host.repository(),
    words: english,
    direction,
  }
  const own = source.kind === 'page' ? preparePage(parseHtmlPage(body), context) : undefined
  const tree = own?.tree ?? (await contentOf(source, context))
  const generatedText = plainText(tree)
  if (!generatedText && findAll(tree, 'img').length === 0) refuseEmpty(origin)

  const title = oneLine(
    settings.subject ?? front.subject ?? release?.title ?? own?.title ?? firstHeading(tree) ?? front.title ?? '',
  )
  if (!title)
    problems.error('There is no subject. Set subject, or start the source with a heading.', { file: origin.name })
  const subject = oneLine(`${settings.subjectPrefix ?? ''} ${title}`)
  const textFile = settings.text
  const text =
    settings.format === 'html'
      ? undefined
      : textFile
        ? problems.attempt(() => files.readText(files.named('text', textFile)))
        : generatedText
  if (settings.format === 'text') return { subject, text, html: undefined, images: [] }

  const frame = {
    subject,
    preheader: oneLine(settings.preheader ?? front.preheader ?? ''),
    locale: locale ?? 'en',
    direction,
    width: settings.width,
  }
  const sheets = readStylesheets(job, source)
  const page = own ? completePage(tree, frame) : await themedPage(tree, frame, sheets, context)
  if (own) await inline(page, [...own.sheets, ...sheets], context)
  const images = await embedImages(page, { studio, problems, origin, width: settings.width })
  return { subject, text, images, html: serialise(page) }
}
