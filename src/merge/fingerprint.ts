import type { Settings } from '../options/settings.js'
import type { Files } from '../source/files.js'
import { realPath } from '../source/paths.js'
import { digest, type Fingerprint } from './journal.js'
import type { Mailing } from './mailing.js'
import type { Recipient } from './recipients.js'

/**
 * Identifies a mailing by what went into it. What came out would not do: it changes with the commit, the date and
 * the release of Inkpost. The list is left out, so that rows can be added or mended between runs.
 */
export function fingerprintOf({ source, renderer, composer }: Mailing, settings: Settings, files: Files): Fingerprint {
  const { subject, subjectPrefix, recipients } = settings
  const stated = JSON.stringify([
    source.body,
    source.front.values,
    source.release?.tag,
    subject,
    subjectPrefix,
    renderer.values ?? {},
  ])
  const list = typeof recipients === 'string' && realPath(files.absolute(recipients))
  const used = files.contentsUsed((path) => path !== list && !/\.(pem|crt)$/.test(path))
  return {
    core: digest(stated, ...composer.attachments.map(({ content }) => content)),
    files: Object.fromEntries(Array.from(used, ([name, bytes]) => [digest(name), digest(bytes)])),
  }
}

/** Returns a digest of those cells of a row that the templates mention: next month's invoice is not this month's. */
export function valuesDigester({ renderer, rows }: Mailing): (row: Recipient | undefined) => string {
  const code = [...renderer.templateTexts.keys()].flatMap((text) => text.match(/\{[{%][^}]*/g) ?? []).join(' ')
  const words = new Set(code.match(/[\p{L}\p{N}_-]+/gu))
  const names = Object.keys(rows[0]?.values ?? {})
    .filter((name) => words.has(name) || code.includes(`${name}"]`) || code.includes(`${name}']`))
    .sort()
  return (recipient) =>
    recipient ? digest(JSON.stringify([recipient.subject, names.map((name) => recipient.values[name])])) : ''
}
