import { remember } from '../base/memo.js'
import type { Problems } from '../base/problems.js'
import type { RecipientResult } from '../base/result.js'
import { finalStatus, type Verdict } from './transport.js'

const maxNamed = 5
const maxErrors = 9

/** Gathers the verdicts of a run into a result per recipient, and one error per kind of failure. */
export class Tally {
  readonly results: RecipientResult[] = []
  private readonly failures = new Map<string, { verdict: Verdict; addresses: string[] }>()

  add(address: string, messageId: string, verdict: Verdict): void {
    const status = finalStatus(verdict)
    this.results.push({ address, messageId, status, reply: verdict.reply })
    if (status === 'accepted') return
    const kind = `${verdict.advice} ${verdict.reply.replaceAll(address, '')}`
    remember(this.failures, kind, () => ({ verdict, addresses: [] as string[] })).addresses.push(address)
  }

  /** Whether all that failed could succeed in a later run. */
  get isTemporary(): boolean {
    return this.failures.size > 0 && [...this.failures.values()].every(({ verdict }) => verdict.status === 'deferred')
  }

  report(problems: Problems): void {
    // The runner shows ten errors for a step.
    for (const { verdict, addresses } of [...this.failures.values()].slice(0, maxErrors)) {
      const names =
        addresses.slice(0, maxNamed).join(', ') +
        (addresses.length > maxNamed ? ` and ${addresses.length - maxNamed} more` : '')
      const fate = verdict.status === 'unknown' ? 'Unconfirmed' : 'Not accepted by the server'
      problems.error([verdict.advice, verdict.reply, `${fate}: ${names}`].filter(Boolean).join('\n'))
    }
    if (this.failures.size > maxErrors)
      problems.error(`There were ${this.failures.size - maxErrors} more kinds of failure. The report lists them all.`)
  }
}
