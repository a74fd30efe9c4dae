import { spawn } from 'node:child_process'
import { existsSync } from 'node:fs'
import { messageOf } from '../base/diagnostics.js'
import type { Message } from '../mail/message.js'
import { mayHaveArrived, type Outcome, type Timeouts, type Transport } from './transport.js'

/** EX_TEMPFAIL of sysexits.h. */
const temporaryFailure = 75

/** Splits a command into words at spaces outside quotes. No shell runs, so nothing is expanded. */
function splitCommand(command: string): string[] {
  if (existsSync(command)) return [command]
  return Array.from(command.matchAll(/"([^"]*)"|'([^']*)'|(\S+)/g), (match) => match[1] ?? match[2] ?? match[3] ?? '')
}

function runSendmail(
  command: string,
  { bytes, envelope }: Message,
  recipients: string[],
  timeout: number,
  closed: AbortSignal,
): Promise<Outcome> {
  const [program = '', ...args] = splitCommand(command)
  return new Promise((resolve) => {
    // "--" keeps an address that starts with a hyphen from being read as an option.
    const child = spawn(program, [...args, '-i', '-f', envelope.from, '--', ...recipients], {
      stdio: ['pipe', 'ignore', 'pipe'],
    })
    const kill = () => child.kill('SIGKILL')
    const timer = setTimeout(kill, timeout)
    closed.addEventListener('abort', kill)
    let stderr = ''
    let wasRead = true
    child.stderr.on('data', (chunk: Buffer) => {
      stderr = (stderr + chunk.toString()).slice(0, 4000)
    })
    child.stdin.on('error', () => {
      wasRead = false
    })
    child.stdin.end(Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1'))
    child.on('error', (error) => {
      clearTimeout(timer)
      closed.removeEventListener('abort', kill)
      resolve({
        status: 'rejected',
        reply: messageOf(error),
        advice: `${program} cannot be run. Set sendmail to the path of a program.`,
        affectsEveryMessage: true,
      })
    })
    const finish = (code: number | null) => {
      clearTimeout(timer)
      closed.removeEventListener('abort', kill)
      child.stderr.destroy()
      const reply = `${program} ${code === null ? 'was stopped' : `exited with ${code}`}${stderr ? `: ${stderr.trim()}` : ''}`
      if (code === 0 && wasRead) resolve({ status: 'accepted', reply })
      else if (!code)
        resolve({ status: 'unknown', reply, advice: `${program} did not confirm the message. ${mayHaveArrived}` })
      else
        resolve({
          status: code === temporaryFailure ? 'deferred' : 'rejected',
          reply,
          advice: `${program} refused the message. Check its own configuration and log.`,
        })
    }
    // A sendmail that forks a delivery agent leaves its standard error open after it has exited.
    child.on('close', finish).on('exit', (code) => setTimeout(finish, 200, code).unref())
  })
}

export function sendmailTransport(command: string, timeouts: Timeouts): Transport {
  const closing = new AbortController()
  return {
    async attempt(message, recipients, beforeBody) {
      beforeBody?.(recipients)
      const outcome = await runSendmail(command, message, recipients, timeouts.afterDot, closing.signal)
      return recipients.map(() => outcome)
    },
    close: () => closing.abort(),
  }
}
