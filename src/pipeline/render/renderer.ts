import { refuse, refuseEvenIfAbsent } from '../../base/diagnostics.js'
import { readLocale } from '../../base/locale.js'
import type { Mapping } from '../../base/mapping.js'
import { lazy, remember } from '../../base/memo.js'
import type { Problems } from '../../base/problems.js'
import { serialise } from '../../document/html.js'
import { oneLine } from '../../document/subject.js'
import { findAll } from '../../document/tree.js'
import { withholdLocalImages } from '../../document/withhold.js'
import { embedImages } from '../../images/embed.js'
import type { Content } from '../../mail/compose.js'
import { splitUnsubscribe } from '../../mail/unsubscribe.js'
import { optionTable } from '../../options/table.js'
import { readData } from '../../source/data.js'
import { refuseEmpty, type Source } from '../../source/source.js'
import { amountReader } from '../../source/table/numbers.js'
import type { Table } from '../../source/table/table.js'
import { Filling } from '../../template/filling.js'
import { githubValues } from '../../template/scope.js'
import type { Job } from '../job.js'
import { draft } from './draft.js'
import { type Edition, openEdition, type Shared } from './edition.js'
import { buildPage, framedText, prepare } from './page.js'

/** What one row of a merge changes. */
interface Personal {
  values?: Mapping
  subject?: string | undefined
  locale?: string | undefined
}

export interface Rendered extends Content {
  preheader: string
  unsubscribe: string[]
}

export interface Renderer {
  render(personal: Personal, problems: Problems): Promise<Rendered>
  /** The text of every template that has been read. */
  templateTexts: Shared['templateTexts']
  values: Mapping | undefined
}

async function renderOne(
  job: Job,
  edition: Edition,
  scope: Mapping,
  isTemplate: boolean,
  personal: Personal,
  problems: Problems,
): Promise<Rendered> {
  const { settings, studio } = job
  const { source, layout, locale, textFile } = edition
  const { front, origin, release } = source
  const filling = new Filling()
  const context = { ...edition.context, problems, filling }
  /** Renders a short text. A mistake in it is recorded, and leaves it as typed. */
  const expand = async (option: string | undefined, text: string, file?: string) => {
    if (!isTemplate || !/\{[{%]/.test(text)) return text
    return (
      (await problems.settle(
        (await edition.templates()).render({ text, format: 'text', option, file }, scope, filling),
      )) ?? text
    )
  }
  const stated = async (name: 'subject' | 'preheader', key: 'subject' | 'preheader' | 'title' = name) => {
    const [option, text] = [key === name ? settings[name] : undefined, front[key]]
    const typed = option ?? text
    return typed && filling.text(await expand(key, typed, option ? undefined : origin.name))
  }

  const drafted = await draft(source, { edition, scope: isTemplate && !release ? scope : undefined, filling, context })
  if (source.isQuoting && !job.host.folder) withholdLocalImages(drafted.tree, context)
  const content = await prepare(drafted, context)
  if (!content.text && findAll(content.tree, 'img').length === 0) refuseEmpty(origin)
  const title = oneLine(
    personal.subject ??
      (await stated('subject')) ??
      content.subject ??
      release?.title ??
      content.heading ??
      (await stated('subject', 'title')) ??
      '',
  )
  if (!title)
    problems.error('There is no subject. Set subject, or start the source with a heading.', { file: origin.name })
  const subject = oneLine(`${filling.text(await expand('subject-prefix', settings.subjectPrefix ?? ''))} ${title}`)
  const preheader = oneLine((await stated('preheader')) ?? content.preheader ?? '')
  const unsubscribe = splitUnsubscribe(await expand('unsubscribe', settings.unsubscribe ?? '')).map((entry) =>
    filling.url(entry),
  )

  if (layout && content.isPage) refuse('A whole HTML page cannot have a layout. Remove layout.', { file: origin.name })
  const inLayout = { ...context, origin: layout?.origin ?? origin }
  const frameDraft =
    layout &&
    (await draft(layout, {
      edition,
      scope: { subject, preheader, ...scope },
      filling,
      context: inLayout,
      isLayout: true,
    }))
  const frame = frameDraft && (await prepare(frameDraft, inLayout))
  const generated = framedText(content, frame)
  const text =
    settings.format === 'html'
      ? undefined
      : textFile
        ? filling.text(await expand(undefined, textFile.text, textFile.origin.name))
        : generated
  if (settings.format === 'text') return { subject, preheader, unsubscribe, text, html: undefined, images: [] }

  const width = settings.width === optionTable.width.default ? (content.width ?? settings.width) : settings.width
  const page = await buildPage(
    content,
    frame,
    { subject, preheader, locale, direction: context.direction, width, backdrop: content.backdrop },
    edition.sheets,
  )
  const images = await embedImages(page, { studio, problems, origin: frame?.isPage ? inLayout.origin : origin, width })
  return { subject, preheader, unsubscribe, text, images, html: serialise(page) }
}

/** Reads what all messages of a run share. `recipients` is the table of a merge. */
export async function openRenderer(job: Job, source: Source, recipients?: Table): Promise<Renderer> {
  const { settings, host, files, problems } = job
  const data = settings.data ? await readData(settings.data, files, problems).catch(refuseEvenIfAbsent) : undefined
  const localeFrom = (typed: string | undefined, file?: string) =>
    typed && problems.attempt(() => readLocale(typed), { file })
  const chosenLocale = localeFrom(settings.locale)
  const shared: Shared = {
    source,
    defaultLocale: localeFrom(source.front.locale, source.origin.name),
    values: data?.values ?? (recipients && {}),
    amountOf: amountReader(recipients?.delimiter ? recipients : data?.table),
    templateTexts: new Map(),
  }
  const editions = new Map<string | undefined, Promise<Edition>>()
  const github = lazy(() => githubValues(host, source.release))
  return {
    templateTexts: shared.templateTexts,
    values: shared.values,
    async render(personal, ownProblems) {
      const locale = personal.locale ?? chosenLocale
      const edition = await remember(editions, locale, () => openEdition(job, shared, locale))
      const { values } = personal
      const needsScope = shared.values || edition.layout
      const scope = needsScope
        ? {
            ...edition.source.front.values,
            ...shared.values,
            recipient: values ?? null,
            ...values,
            locale: edition.locale,
            github: github(),
          }
        : {}
      return renderOne(job, edition, scope, Boolean(shared.values), personal, ownProblems)
    },
  }
}
