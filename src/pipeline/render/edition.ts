import { refuseEvenIfAbsent } from '../../base/diagnostics.js'
import type { Mapping } from '../../base/mapping.js'
import { lazy } from '../../base/memo.js'
import type { DocumentContext } from '../../document/context.js'
import type { Stylesheet } from '../../document/css/sheet.js'
import { directionOf } from '../../document/direction.js'
import { wordsFor } from '../../document/words.js'
import type { FoundFile } from '../../source/files.js'
import { noFrontMatter } from '../../source/front-matter.js'
import { readPhrases } from '../../source/phrases.js'
import { kindOf, type Source, translationOf } from '../../source/source.js'
import type { TemplateTexts } from '../../template/partials.js'
import type { Templates } from '../../template/templates.js'
import type { Job } from '../job.js'

/** All that the messages of one locale share. */
export interface Edition {
  source: Source
  layout: Source | undefined
  locale: string
  sheets: Stylesheet[]
  textFile: Source | undefined
  context: Omit<DocumentContext, 'problems'>
  templates(): Promise<Templates>
}

export interface Shared {
  source: Source
  defaultLocale: string | undefined
  /** Absent if templating is off. */
  values: Mapping | undefined
  amountOf(value: unknown): number
  templateTexts: TemplateTexts
}

function readFile(job: Job, locale: string | undefined, find: () => FoundFile, namedIn?: string): Source | undefined {
  const { files, problems } = job
  return problems.attempt(
    () => {
      const found = find()
      const origin = files.translated(found, locale) ?? found
      return { kind: kindOf(origin.name), body: files.readText(origin), firstLine: 1, front: noFrontMatter, origin }
    },
    { file: namedIn },
  )
}

/** `typedLocale` is a row's or the option's. One from the front matter describes the source, and picks no other. */
export async function openEdition(job: Job, shared: Shared, typedLocale: string | undefined): Promise<Edition> {
  const { settings, host, files } = job
  const source = await translationOf(shared.source, typedLocale, job).catch(refuseEvenIfAbsent)
  const { front, origin, release } = source
  const locale = typedLocale ?? shared.defaultLocale
  const named = (option: string, path: string) => readFile(job, typedLocale, () => files.named(option, path))
  const referred = (key: string, path: string) =>
    readFile(job, typedLocale, () => files.referred(key, path, origin), origin.name)
  const sheets = [...front.css.map((path) => referred('css', path)), ...settings.css.map((path) => named('css', path))]
  const layout = settings.layout
    ? named('layout', settings.layout)
    : front.layout
      ? referred('layout', front.layout)
      : undefined
  const phrases =
    locale || shared.values || layout
      ? await readPhrases(origin, [locale ?? 'en', shared.defaultLocale ?? 'en'], files)
      : () => undefined
  return {
    source,
    layout,
    locale: locale ?? 'en',
    sheets: sheets.flatMap((sheet) => (sheet ? { css: sheet.body, origin: sheet.origin } : [])),
    textFile: settings.text ? named('text', settings.text) : undefined,
    context: {
      origin,
      files,
      repository: () => release?.repository ?? host.repository(),
      words: wordsFor(locale ?? 'en', (key) => phrases(`inkpost.${key}`)?.phrase),
      direction: directionOf(locale, source.body),
    },
    templates: lazy(async () => {
      const { Templates } = await import('../../template/templates.js')
      return new Templates(
        { locale: locale ?? 'en', phrases, amountOf: shared.amountOf },
        origin,
        files,
        shared.templateTexts,
      )
    }),
  }
}
