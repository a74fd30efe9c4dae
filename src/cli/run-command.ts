import { dirname } from 'node:path'
import { cancellation } from '../base/cancellation.js'
import { InkpostError, isError } from '../base/diagnostics.js'
import { keepHeapSmall } from '../base/memory.js'
import type { Outcome } from '../pipeline/outcome.js'
import { run } from '../pipeline/run.js'
import { verdict } from '../pipeline/verdict.js'
import type { Arguments } from './arguments.js'
import { exitCodes } from './help.js'
import { invocationFor } from './invocation.js'
import { printDiagnostics, say } from './terminal.js'
import { Watcher } from './watcher.js'

async function runFile(args: Arguments, file: string | undefined, onFile?: (path: string) => void): Promise<Outcome> {
  const { command } = args
  try {
    const { raw, host, warnings } = await invocationFor(args, file, onFile)
    if (raw.recipients) await keepHeapSmall()
    const changes = {
      ...(command !== 'send' && { 'dry-run': true }),
      ...(command === 'check' && { 'output-dir': undefined }),
    }
    const extras =
      command === 'check'
        ? { onProgress() {} }
        : { keepsFiles: true, signal: command === 'send' ? cancellation() : undefined }
    const outcome = await run({ ...raw, ...changes }, { ...host, ...extras })
    return { ...outcome, diagnostics: [...warnings, ...outcome.diagnostics] }
  } catch (error) {
    if (!(error instanceof InkpostError)) throw error
    return { status: 'failed', accepted: 0, rejected: 0, recipients: [], diagnostics: error.diagnostics }
  }
}

function print(outcome: Outcome, { command, own }: Arguments): void {
  const { status, messageId, subject, accepted, rejected, recipients, emlPath, htmlPath, reportPath, diagnostics } =
    outcome
  if (own.json === 'true') {
    const result =
      command === 'check'
        ? { status, diagnostics }
        : { status, messageId, subject, accepted, rejected, recipients, emlPath, htmlPath, reportPath, diagnostics }
    console.log(JSON.stringify(result))
    return
  }
  printDiagnostics(diagnostics)
  if (command === 'check' || (command === 'build' && status === 'failed')) return
  const paths = status === 'sent' ? [] : [emlPath, status === 'dry-run' && htmlPath]
  console.log([verdict(outcome), ...paths].filter(Boolean).join('\n'))
}

function exitCodeOf({ status, recipients, diagnostics }: Outcome): number {
  if (!diagnostics.some(isError)) return exitCodes.done
  if (status === 'unknown') return exitCodes.unknown
  return recipients.length > 0 && status !== 'dry-run' ? exitCodes.notAccepted : exitCodes.badInput
}

async function watch(args: Arguments): Promise<never> {
  const watcher = new Watcher()
  for (let current = args; ; await watcher.nextChange()) {
    const outcome = await runFile(current, args.files[0], watcher.add)
    print(outcome, args)
    // The files stay in one place, so that a browser can reload them.
    if (outcome.emlPath) current = { ...args, raw: { ...args.raw, 'output-dir': dirname(outcome.emlPath) } }
    say('Watching for changes. Press Ctrl+C to stop.')
  }
}

/** `send`, `build` and `check`. */
export async function runCommand(args: Arguments): Promise<number> {
  if (args.own.watch === 'true') return watch(args)
  const outcomes: Outcome[] = []
  for (const file of args.files.length > 0 ? args.files : [undefined]) outcomes.push(await runFile(args, file))
  const worst = outcomes.reduce((a, b) => (exitCodeOf(b) > exitCodeOf(a) ? b : a))
  print({ ...worst, diagnostics: outcomes.flatMap(({ diagnostics }) => diagnostics) }, args)
  return exitCodeOf(worst)
}
