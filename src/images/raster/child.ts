import { messageOf } from '../../base/diagnostics.js'
import { type Answer, type Jobs, jobs } from './jobs.js'
import { loadResvg } from './resvg.js'

/** Answers the parent's jobs until the parent goes. */
export function main(): void {
  process.on('message', async ({ id, kind, job }: { id: number; kind: keyof Jobs; job: never }) => {
    const answer: Answer = await jobs[kind](job).then(
      (result) => ({ result }),
      (error: unknown) => ({ failure: messageOf(error) }),
    )
    process.send?.({ id, ...answer })
  })
  // A thread that is still drawing would keep an orphan alive.
  process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'))
  // Loading overlaps with the parent's parsing. A failure is reported by the job that needs it.
  loadResvg().catch(() => {})
}
