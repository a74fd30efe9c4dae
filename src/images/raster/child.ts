import { messageOf } from '../../base/diagnostics.js'
import type { DrawChart } from '../chart.js'
import { type Answer, createJobs, type Jobs } from './jobs.js'
import { loadResvg } from './resvg.js'

/** Runs the jobs that the parent process sends, until it disconnects. */
export function serveJobs(drawChart: DrawChart): void {
  const jobs = createJobs(drawChart)
  process.on('message', async ({ id, kind, job }: { id: number; kind: keyof Jobs; job: never }) => {
    const answer: Answer = await jobs[kind](job).then(
      (result) => ({ result }),
      (error: unknown) => ({ failure: messageOf(error) }),
    )
    process.send?.({ id, ...answer })
  })
  // A normal exit would wait for threads that are still drawing, and leave an orphan process.
  process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'))
  // Load resvg while the parent parses the document. If loading fails, the first job that needs resvg reports it.
  loadResvg().catch(() => {})
}
