import * as core from '@actions/core'
import { type Diagnostic, describe } from '../base/diagnostics.js'
import type { Log } from '../base/log.js'

/**
 * The runner obeys `::command::` at the start of a line and `##[command]` anywhere in one. Subjects, file names
 * and server replies pass through here, so that none of them can become a command.
 */
export function defuse(text: string): string {
  return text
    .replace(/\r\n?|[\u0085\u2028\u2029]/g, '\n')
    .replace(/[^\P{Cc}\t\n]/gu, '')
    .replaceAll('##[', '## [')
    .replace(/^(\s*):(?=:)/gm, '$1: ')
}

export function log(message: string): void {
  core.info(defuse(message))
}

export function annotate(diagnostic: Diagnostic): void {
  const { severity, file, line } = diagnostic
  // The log shows an annotation without its file and line, so the text repeats them.
  const issue = severity === 'error' ? core.error : core.warning
  issue(defuse(describe(diagnostic)), file ? { file: defuse(file), startLine: line } : {})
}

/** The runner masks line by line. */
export function mask(secret: string): void {
  for (const line of secret.split(/[\r\n]+/)) if (line.trim()) core.setSecret(line)
}

let lastCountLogged = 0

/** Logs each tenth, and at least every half minute. */
function logCount(done: number, total: number): void {
  const isTenth = Math.floor((10 * done) / total) > Math.floor((10 * (done - 1)) / total)
  if (!isTenth && Date.now() - lastCountLogged < 30_000) return
  lastCountLogged = Date.now()
  log(`Progress: ${done} of ${total} messages.`)
}

export function runnerLog(): Log {
  const debug = core.isDebug() ? (message: string) => core.debug(defuse(message)) : undefined
  return { info: log, debug, secret: mask, progress: logCount }
}
