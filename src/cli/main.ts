import { readFileSync } from 'node:fs'
import { shippedFile } from '../base/assets.js'
import { InkpostError, reportBug } from '../base/diagnostics.js'
import { didYouMean } from '../base/did-you-mean.js'
import { type Arguments, commands, parseArguments, UsageError } from './arguments.js'
import { exitCodes, helpText } from './help.js'
import { printDiagnostics, terminalLog } from './terminal.js'

function checkUsage({ command = '', files, cliOptions }: Arguments): void {
  if (!commands.some((known) => known === command))
    throw new UsageError(`There is no command ${command}.${didYouMean(command, [...commands, 'sendmail'])}`)
  if (files.length > 1 && command !== 'check')
    throw new UsageError(`${command} takes one file, and was given ${files.length}. Quote any value that has spaces.`)
  if (cliOptions.watch && (command !== 'build' || files[0] === '-'))
    throw new UsageError('--watch works only with build, on a file.')
  if (cliOptions.port && (command !== 'preview' || !/^\d+$/.test(cliOptions.port) || Number(cliOptions.port) > 65535))
    throw new UsageError('--port works only with preview, and takes a number. For the mail server, use --smtp-port.')
}

async function dispatch(argv: string[]): Promise<number> {
  if (argv[0] === 'sendmail') return (await import('./sendmail/command.js')).sendmailCommand(argv.slice(1))
  const args = parseArguments(argv)
  if (args.cliOptions.version) {
    console.log((JSON.parse(readFileSync(shippedFile('package.json'), 'utf8')) as { version: string }).version)
    return exitCodes.done
  }
  if (args.cliOptions.help || !args.command || args.command === 'help') {
    process.stdout.write(helpText())
    return args.command || args.cliOptions.help ? exitCodes.done : exitCodes.usage
  }
  checkUsage(args)
  return args.command === 'preview'
    ? (await import('./preview/server.js')).preview(args)
    : (await import('./run-command.js')).runCommand(args)
}

export async function main(): Promise<void> {
  // Whoever reads the output may stop early, as `head` does.
  process.stdout.on('error', () => {})
  process.exitCode = await dispatch(process.argv.slice(2)).catch((error: unknown) => {
    if (error instanceof InkpostError) {
      printDiagnostics(error.diagnostics)
      return exitCodes.badInput
    }
    const { debug } = terminalLog(process.argv.includes('--verbose'))
    const message = error instanceof UsageError ? `${error.message} See inkpost --help.` : reportBug(error, debug)
    printDiagnostics([{ severity: 'error', message }])
    return error instanceof UsageError ? exitCodes.usage : exitCodes.badInput
  })
}
