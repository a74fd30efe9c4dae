import type { Settings } from '../../options/settings.js'
import type { MessageReads } from '../../render/renderer.js'
import type { Files } from '../../source/files.js'
import { realPath } from '../../source/paths.js'
import { splitSheet } from '../../source/table/table.js'
import { runIdentityPaths } from '../../template/github-values.js'
import type { Mailing } from '../mailing.js'
import type { Recipient } from '../recipients.js'
import { digest } from './digest.js'
import type { Fingerprint } from './records.js'

// Messages are identified by what went into them. What came out changes with the clock, the commit and the release of
// Inkpost. Stored journals hold these digests: a change to how one is made would mail everyone in them again.

/** The list of recipients is left out, so that rows can be added or fixed between runs. */
export function fingerprintOf({ source, renderer, composer }: Mailing, settings: Settings, files: Files): Fingerprint {
  const { subject, subjectPrefix, recipients } = settings
  const sections = source.sections?.map(({ identity }) => identity) ?? []
  const written = [source.body, source.front.values, source.release?.tag, subject, subjectPrefix, ...sections]
  const attachments = composer.attachments.map(({ content }) => content)
  const list = typeof recipients === 'string' && realPath(files.absolute(splitSheet(recipients).path))
  const used = files.contentsUsed((path) => path !== list && !/\.(pem|crt)$/.test(path))
  return {
    template: digest(JSON.stringify(written), ...attachments),
    core: digest(JSON.stringify([...written, renderer.values ?? {}]), ...attachments),
    files: Object.fromEntries(Array.from(used, ([name, bytes]) => [digest(name), digest(bytes)])),
    hasCopies: recipients && (settings.cc || settings.bcc) ? true : undefined,
  }
}

/** What a journal keeps of `MessageReads`, which would take too much memory for every row of a long list. */
export interface ReadsSummary {
  /** A digest of the values. */
  values: string
  /** The variables that were read, without their fields. */
  variables: string[]
  fileNames: string[]
}

export function summariseReads({ locale, values, fileNames }: MessageReads, row: Recipient | undefined): ReadsSummary {
  const address = row?.to.address.toLowerCase()
  const read = [...values]
    .filter(([path]) => !runIdentityPaths.includes(path))
    // An address is the same in any letter case.
    .map(([path, value]) => [path, value.toLowerCase() === address ? address : value] as const)
    .sort(([a], [b]) => (a < b ? -1 : 1))
  const headers = [row?.subject, row?.from?.address.toLowerCase(), row?.replyTo?.address.toLowerCase()]
  return {
    values: digest(JSON.stringify([locale, headers, read])),
    variables: [...new Set(read.map(([path]) => path.replace(/^recipient\./, '').replace(/\..*/s, '')))],
    fileNames: [...fileNames],
  }
}
