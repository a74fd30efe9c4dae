import type { Extensions } from './extensions.js'
import type { Proxies } from './net/proxy.js'

export type Progress =
  | { type: 'info' | 'debug'; message: string }
  | { type: 'secret'; value: string }
  | { type: 'count'; done: number; total: number }

export interface Repository {
  /** Such as `https://github.com`. */
  server: string
  /** Such as `https://api.github.com`. */
  api: string
  /** `owner/name`. */
  slug: string
  commit: string
  /** The branch or tag of that commit, such as `refs/heads/main`. */
  ref?: string | undefined
  /** Where the root lies inside the repository: empty, or a path that ends in a slash. */
  prefix: string
}

export function apiOf(server: string): string {
  return server === 'https://github.com' ? 'https://api.github.com' : `${server}/api/v3`
}

/** All that the core knows of its surroundings. A front fills it in, so the core reads no environment. */
export interface Host {
  front: 'action' | 'cli' | 'library'
  root: string
  /** The runner's temporary folder, from which an input may also name a file. */
  runnerTemp?: string | undefined
  proxies: Proxies
  /** Whether to report the SMTP exchange. */
  isDebug?: boolean
  /** A function, because the command line has to ask git and most mail never needs the answer. */
  repository(): Repository | undefined
  extensions?: Extensions
  /** Where the references of a source that is no file start, if not at the root. */
  folder?: string | undefined
  /** Whether the message is written to files even with no `output-dir`. */
  keepsFiles?: boolean
  /** Hears of every path that is looked for, found or not. */
  onFile?: ((path: string) => void) | undefined
  /** The ID of the workflow run. */
  runId?: string | undefined
  /** Stops the sending, once the messages in flight are finished. */
  signal?: AbortSignal | undefined
  /** The payload of the event that started a workflow. */
  event?(): unknown
  onProgress(progress: Progress): void
}

/** The same host, with each message of progress passed through `censor` first. */
export function censored(host: Host, censor: (message: string) => string): Host {
  return {
    ...host,
    onProgress: (progress) =>
      host.onProgress('message' in progress ? { ...progress, message: censor(progress.message) } : progress),
  }
}
