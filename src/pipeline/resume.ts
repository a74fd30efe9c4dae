import { readFileSync, statSync } from 'node:fs'
import { digest, Journal } from '../delivery/journal.js'
import { realPath } from '../source/files.js'
import type { Job } from './job.js'
import type { Letter, Mailing } from './mailing.js'

/**
 * Identifies a mailing by what went into it. What came out would not do: it changes with the commit, the date and
 * the release of Inkpost. The list is left out, so that rows can be added or mended between runs.
 */
export function openJournal(typed: string, { source, renderer, composer }: Mailing, { settings, files }: Job): Journal {
  const { subject, subjectPrefix, recipients } = settings
  const stated = JSON.stringify([
    source.body,
    source.front.values,
    source.release?.tag,
    subject,
    subjectPrefix,
    renderer.values ?? {},
  ])
  const list = recipients && realPath(files.absolute(recipients))
  const used = [...files.used].filter(
    (path) => path !== list && !/\.(pem|crt)$/.test(path) && statSync(path, { throwIfNoEntry: false })?.isFile(),
  )
  const fingerprint = {
    core: digest(stated, ...composer.attachments.map(({ content }) => content)),
    files: Object.fromEntries(used.map((path) => [digest(files.nameOf(path)), digest(readFileSync(path))])),
  }
  const path = files.writable('journal', typed)
  return new Journal(path, files.nameOf(path), fingerprint)
}

/** Returns a digest of those cells of a row that the templates mention: next month's invoice is not this month's. */
export function valuesDigester({ renderer, letters }: Mailing): (letter: Letter) => string {
  const code = [...renderer.templateTexts.keys()].flatMap((text) => text.match(/\{[{%][^}]*/g) ?? []).join(' ')
  const words = new Set(code.match(/[\p{L}\p{N}_-]+/gu))
  const names = Object.keys(letters[0]?.recipient?.values ?? {})
    .filter((name) => words.has(name) || code.includes(`${name}"]`) || code.includes(`${name}']`))
    .sort()
  return ({ recipient }) =>
    recipient ? digest(JSON.stringify([recipient.subject, names.map((name) => recipient.values[name])])) : ''
}
