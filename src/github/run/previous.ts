import { type RunApi, runsSearched } from './api.js'
import { isFailure, type Result } from './result.js'
import type { WorkflowRun } from './run.js'

/** The result of the run before. `none` means that there is none, and `unknown` that we could not find out. */
export type Previous = 'passed' | 'failed' | 'none' | 'unknown'

/** A run that was cancelled or skipped does not say whether the workflow works. */
function verdictOf(result: Result): Previous | undefined {
  if (isFailure(result)) return 'failed'
  return result === 'passed' || result === 'unknown' ? result : undefined
}

/** How the last finished run of this workflow on this branch ended. For a re-run, that is its attempt before. */
export async function readPrevious(run: WorkflowRun, api: RunApi): Promise<Previous> {
  if (run.attempt && run.attempt > 1) {
    const before = await api.run(run.attempt - 1)
    return (before && verdictOf(before.result)) ?? 'unknown'
  }
  const finished = await api.finishedRuns(run)
  if (!finished) return 'unknown'
  const verdict = finished
    // A fork's branch may have the name of one of ours.
    .filter((other) => other.branch === run.branch && other.branchRepository === run.branchRepository)
    .filter((other) => Number(other.id) < Number(run.id))
    .sort((a, b) => Number(b.id) - Number(a.id))
    .map(({ result }) => verdictOf(result))
    .find(Boolean)
  return verdict ?? (finished.length < runsSearched ? 'none' : 'unknown')
}
