import { messageOf } from '../../base/diagnostics.js'
import { type Answer, type Jobs, jobs } from './jobs.js'
import { loadResvg } from './resvg.js'

/** Answers the parent's jobs, one at a time, until the parent goes. */
export function main(): void {
  const answer = (message: Answer) => process.send?.(message)
  process.on('message', ({ kind, job }: { kind: keyof Jobs; job: never }) => {
    jobs[kind](job).then(
      (result) => answer({ result }),
      (error: unknown) => answer({ failure: messageOf(error) }),
    )
  })
  // Loading overlaps with the parent's parsing. A failure is reported by the job that needs it.
  loadResvg().catch(() => {})
}
