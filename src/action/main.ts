import * as core from '@actions/core'
import { describeBug, isError } from '../base/diagnostics.js'
import type { Progress } from '../base/host.js'
import { keepHeapSmall } from '../base/memory.js'
import type { Outputs } from '../options/outputs.js'
import type { RawOptions } from '../options/settings.js'
import { options } from '../options/table.js'
import type { Outcome } from '../pipeline/outcome.js'
import { run } from '../pipeline/run.js'
import { verdict } from '../pipeline/verdict.js'
import { annotate, defuse, log, mask } from './log.js'
import { runnerHost } from './runner.js'
import { writeSummary } from './summary.js'

function readInputs(): RawOptions {
  const raw: RawOptions = {}
  for (const [name, { secret }] of options) {
    const value = core.getInput(name, { trimWhitespace: false })
    if (secret) mask(value)
    raw[name] = value
  }
  return raw
}

let lastCountLogged = 0

/** Logs each tenth, and at least every half minute. */
function logCount(done: number, total: number): void {
  const isTenth = Math.floor((10 * done) / total) > Math.floor((10 * (done - 1)) / total)
  if (!isTenth && Date.now() - lastCountLogged < 30_000) return
  lastCountLogged = Date.now()
  log(`Progress: ${done} of ${total} messages.`)
}

function onProgress(progress: Progress): void {
  if (progress.type === 'secret') mask(progress.value)
  else if (progress.type === 'count') logCount(progress.done, progress.total)
  else if (progress.type === 'debug') core.debug(defuse(progress.message))
  else log(progress.message)
}

function setOutputs(outcome: Outcome): void {
  const outputs: Outputs = {
    'message-id': outcome.messageId ?? '',
    status: outcome.status,
    accepted: outcome.accepted,
    rejected: outcome.rejected,
    subject: outcome.subject ?? '',
    'eml-path': outcome.emlPath ?? '',
    'html-path': outcome.htmlPath ?? '',
    'report-path': outcome.reportPath ?? '',
  }
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value)
}

export async function main(): Promise<void> {
  if (core.getInput('recipients')) await keepHeapSmall()
  const outcome = await run(readInputs(), runnerHost(onProgress)).catch((error: unknown): Outcome => {
    const message = describeBug(error)
    return { status: 'failed', accepted: 0, rejected: 0, recipients: [], diagnostics: [{ severity: 'error', message }] }
  })
  for (const diagnostic of outcome.diagnostics) annotate(diagnostic)
  setOutputs(outcome)
  log(verdict(outcome))
  await writeSummary(outcome)
  if (outcome.diagnostics.some(isError)) process.exitCode = 1
}
