import type { Problems } from '../base/problems.js'
import { oneLine } from '../document/subject.js'
import type { Content } from '../mail/compose.js'
import { splitUnsubscribe } from '../mail/unsubscribe.js'
import type { Settings } from '../options/settings.js'
import type { Placeholders } from '../template/placeholders.js'
import type { MainSource } from './context.js'
import type { Prepared } from './page.js'

/** Renders a short template, and leaves a placeholder for each value. `from` says where it was written. */
export type ExpandText = (text: string, from: { option?: string; file?: string | undefined }) => Promise<string>

interface FieldInputs {
  source: MainSource
  body: Prepared
  /** The subject that a row of a merge brings. */
  rowSubject: string | undefined
  expand: ExpandText
  placeholders: Placeholders
}

/** The short texts that go with a body: each comes from an option, or else from the source. */
export async function renderFields(
  { source, body, rowSubject, expand, placeholders }: FieldInputs,
  { settings, problems }: { settings: Settings; problems: Problems },
): Promise<Pick<Content, 'subject' | 'preheader' | 'unsubscribe'>> {
  const file = source.origin.name
  const fromOption = async (option: string, typed: string | undefined) =>
    typed && placeholders.text(await expand(typed, { option }))
  const fromFrontMatter = async (key: 'subject' | 'preheader' | 'title') => {
    const typed = source.front[key]
    return typed && placeholders.text(await expand(typed, { option: key, file }))
  }

  const title = oneLine(
    rowSubject ??
      (await fromOption('subject', settings.subject)) ??
      (await fromFrontMatter('subject')) ??
      body.subject ??
      source.release?.title ??
      body.heading ??
      (await fromFrontMatter('title')) ??
      '',
  )
  if (!title) problems.error('There is no subject. Set subject, or start the source with a heading.', { file })
  const prefix = (await fromOption('subject-prefix', settings.subjectPrefix)) ?? ''
  const preheader =
    (await fromOption('preheader', settings.preheader)) ?? (await fromFrontMatter('preheader')) ?? body.preheader
  const unsubscribe = splitUnsubscribe(await expand(settings.unsubscribe ?? '', { option: 'unsubscribe' }))
  return {
    subject: oneLine(`${prefix} ${title}`),
    preheader: oneLine(preheader ?? ''),
    unsubscribe: unsubscribe.map((entry) => placeholders.url(entry)),
  }
}
