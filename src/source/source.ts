import { Absent, refuse } from '../base/diagnostics.js'
import type { Host } from '../base/host.js'
import type { Problems } from '../base/problems.js'
import type { Settings } from '../options/settings.js'
import { cleanText } from './decode.js'
import { callHook, loadText, type Text, textOfFile, translatedText } from './fetch-text.js'
import type { Files, Origin } from './files.js'
import { type FrontMatter, noFrontMatter, splitFrontMatter } from './front-matter.js'
import type { Release } from './release/payload.js'
import { eventRelease, rescueFor } from './release/release.js'
import { pickSection } from './section.js'

export interface Source {
  kind: 'markdown' | 'page' | 'blocks'
  /** The text, with its front matter blanked out. */
  body: string
  /** The line of the file that `body` starts on. */
  firstLine: number
  front: FrontMatter
  origin: Origin
  isLoaded?: boolean | undefined
  release?: Release
  /** Part of a mail that someone is sending, which may quote anyone. */
  isQuoting?: boolean
}

interface Surroundings {
  settings: Settings
  host: Host
  files: Files
  problems: Problems
}

export function refuseEmpty(origin: Origin): never {
  throw new Absent('The source is empty, and a blank message is never sent. Check the step that writes it.', {
    file: origin.name,
  })
}

function kindOf(name: string): Source['kind'] {
  return /\.html?(\.liquid)?$/i.test(name) ? 'page' : /\.json$/i.test(name) ? 'blocks' : 'markdown'
}

function narrowed(source: Source, section: string | undefined): Source {
  if (!section) return source
  if (source.kind !== 'markdown') refuse('section works only on Markdown. Remove it.')
  return { ...source, ...pickSection(source.body, section, source.origin.name) }
}

/** A source or a layout as it stands, or as the user's hook compiles it. */
export async function compiled({ text, origin, isLoaded }: Text, { host, problems }: Surroundings): Promise<Source> {
  const { body, front } = await splitFrontMatter(text, origin.name, problems)
  const result = await callHook('compileSource', origin.name, () =>
    host.extensions?.compileSource?.({ name: origin.name, text: body }),
  )
  const source = { kind: kindOf(origin.name), body, firstLine: 1, front, origin, isLoaded }
  if (!result) return source
  return 'html' in result
    ? { ...source, kind: 'page', body: cleanText(result.html) }
    : { ...source, kind: 'markdown', body: cleanText(result.markdown) }
}

async function sourceFrom(text: Text, surroundings: Surroundings): Promise<Source> {
  const source = await compiled(text, surroundings)
  if (!source.body.trim()) refuseEmpty(source.origin)
  return narrowed(source, surroundings.settings.section)
}

async function releaseSource({ settings, host, files }: Surroundings): Promise<Source> {
  const access = { host, token: settings.githubToken }
  const release = settings.release
    ? await (await import('./release/api.js')).fetchRelease(settings.release, access)
    : eventRelease(host)
  if (!release)
    throw new Absent(
      'There is nothing to send. Set path to a Markdown file, markdown to the text itself, or release to a tag.',
    )
  const origin = { ...files.atRoot('release notes'), rescue: rescueFor(release, access) }
  // A release with no notes is still news, unless the workflow says otherwise.
  if (settings.ifEmpty === 'skip' && !release.body.trim()) refuseEmpty(origin)
  return narrowed(
    { kind: 'markdown', body: release.body, firstLine: 1, front: noFrontMatter, origin, release },
    settings.section,
  )
}

/** The source in a locale: `news.fr-CA.md`, else `news.fr.md`, else itself. */
export async function translationOf(
  source: Source,
  locale: string | undefined,
  surroundings: Surroundings,
): Promise<Source> {
  const text = await translatedText(source, locale, surroundings.files, surroundings.host.extensions ?? {})
  if (!text) return source
  const translation = await sourceFrom(text, surroundings)
  const [own, shared] = [translation.front, source.front]
  // The look and the values carry over. The subject and preheader are in the wrong language, and do not.
  const front = {
    ...own,
    css: own.css.length > 0 ? own.css : shared.css,
    layout: own.layout ?? shared.layout,
    values: { ...shared.values, ...own.values },
  }
  return { ...translation, front }
}

export async function readSource(surroundings: Surroundings): Promise<Source> {
  const { settings, files, host } = surroundings
  const { path, markdown, release } = settings
  const given = Object.entries({ path, markdown, release })
    .filter(([, value]) => value)
    .map(([name]) => name)
  if (given.length > 1) refuse(`There is more than one source: ${given.join(' and ')}. Keep one.`)
  if (markdown)
    return sourceFrom(
      { text: cleanText(markdown), origin: { ...files.atRoot('markdown'), folder: host.folder ?? files.root } },
      surroundings,
    )
  if (!path) return releaseSource(surroundings)
  return sourceFrom(
    (await loadText(path, files, host.extensions ?? {})) ?? textOfFile(files.named('path', path), files),
    surroundings,
  )
}
