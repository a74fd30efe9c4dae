import type { Settings } from '../../options/settings.js'
import type { Previous } from './previous.js'
import { isFailure, type Result } from './result.js'

/** Why `notify` calls for no mail, or nothing if it calls for one. A result that is in doubt is always sent. */
export function reasonToSkip(notify: Settings['notify'], result: Result, previous: Previous): string | undefined {
  if (notify === 'always') return undefined
  const because = (fact: string) => `${fact}, and notify is ${notify}.`
  if (result === 'skipped') return because('the run was skipped')
  if (result === 'passed' || result === 'running') {
    const mayHaveRecovered = notify === 'change' && (previous === 'failed' || previous === 'unknown')
    if (mayHaveRecovered) return undefined
    const fact = result === 'passed' ? 'the run passed' : 'no job of the run has failed so far'
    return because(notify === 'change' ? `${fact}, there is no failure to recover from` : fact)
  }
  if (notify === 'failure') return undefined
  if (isFailure(result) && previous === 'failed') return because('the run failed, as did the one before')
  if (result === 'cancelled' && previous === 'failed') return because('the run was cancelled after one that failed')
  return undefined
}
