import { posix } from 'node:path'
import { InkpostError, messageOf, refuse } from '../base/diagnostics.js'
import type { Hooks } from '../base/extensions.js'
import { localeChain } from '../base/locale.js'
import { cleanText } from './decode.js'
import type { Files, FoundFile, Origin } from './files.js'

export interface Text {
  text: string
  origin: Origin
  /** Whether it came from the loader, where its translations and partials are then looked for too. */
  isLoaded?: boolean
}

/** Runs a function of the user's, whose failure is reported like any other bad input. */
export async function callHook<Result>(
  hook: string,
  subject: string,
  call: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await call()
  } catch (error) {
    if (error instanceof InkpostError) throw error
    return refuse(`The ${hook} function failed on ${subject}: ${messageOf(error)}`)
  }
}

export async function loadText(name: string, files: Files, { loader }: Hooks): Promise<Text | undefined> {
  const text = loader && (await callHook('loader', name, () => loader(name)))
  if (typeof text !== 'string') return undefined
  return {
    text: cleanText(text),
    origin: { ...files.atRoot(name), folder: files.absolute(posix.dirname(posix.join('/', name)).slice(1)) },
    isLoaded: true,
  }
}

export function textOfFile(file: FoundFile, files: Files): Text {
  return { text: files.readText(file), origin: file }
}

/** The text that has the locale, or a broader one, before its extension: `news.fr-CA.md`, else `news.fr.md`. */
export async function translatedText(
  { origin, isLoaded }: Omit<Text, 'text'>,
  locale: string | undefined,
  files: Files,
  hooks: Hooks,
): Promise<Text | undefined> {
  for (const tag of locale ? localeChain(locale) : []) {
    const name = origin.name.replace(/(\.\w+)?$/, `.${tag}$1`)
    const file = 'path' in origin ? files.firstBeside(origin, [posix.basename(name.replaceAll('\\', '/'))]) : undefined
    const found = isLoaded ? await loadText(name, files, hooks) : file && textOfFile(file, files)
    if (found) return found
  }
  return undefined
}
