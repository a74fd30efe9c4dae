import { groupBy } from '../../base/group-by.js'
import type { GitHubContext } from '../context.js'
import type { ApiJob } from './api.js'
import { isFailure, type Result, resultOf } from './result.js'
import { secondsBetween, type WorkflowRun } from './run.js'

export interface RunJob {
  /** Absent if the API did not list the job. */
  id?: number | bigint | undefined
  name: string
  url: string
  result: Result
  seconds?: number | undefined
  /** The step that failed, or that was running when the job was stopped. */
  failedStep?: NonNullable<ApiJob['steps']>[number] | undefined
  /** Set on the job that is sending the notice. Its log cannot be read yet. */
  isOwn?: boolean
  log?: string[] | undefined
}

/** Each job as of `attempt`. "Re-run failed jobs" leaves the good ones in the attempt that ran them. */
export function latestJobs(jobs: ApiJob[], attempt = Number.POSITIVE_INFINITY): ApiJob[] {
  const attemptOf = (job: ApiJob) => job.run_attempt ?? 1
  const candidates = jobs.filter((job) => attemptOf(job) <= attempt)
  const latest = new Map<string, number>()
  for (const job of candidates) latest.set(job.name, Math.max(attemptOf(job), latest.get(job.name) ?? 0))
  return candidates.filter((job) => attemptOf(job) === latest.get(job.name))
}

/** The name that the jobs of one matrix share: `test` for `test (ubuntu, 22)`. */
export function matrixNameOf({ name }: Pick<RunJob, 'name'>): string {
  return name.split(' (')[0] ?? name
}

/** The runner does not tell a step the ID of its job, but a runner has only one job at a time. */
export function findOwnJob(jobs: ApiJob[], { runnerName, job: key }: GitHubContext): ApiJob | undefined {
  const running = jobs.filter(({ status }) => status === 'in_progress')
  const onThisRunner = running.filter((job) => runnerName && job.runner_name === runnerName)
  const candidates = onThisRunner.length > 0 ? onThisRunner : running
  return candidates.length === 1 ? candidates[0] : candidates.find((job) => matrixNameOf(job) === key)
}

function failedStepOf({ steps }: ApiJob): RunJob['failedStep'] {
  return steps?.find((step) => isFailure(resultOf(step))) ?? steps?.find((step) => resultOf(step) === 'cancelled')
}

export function jobFrom(job: ApiJob, run: WorkflowRun): RunJob {
  const result = resultOf(job)
  const isOnServer = job.html_url?.startsWith(`${new URL(run.url).origin}/`)
  const hasRun = result !== 'skipped' && job.completed_at
  return {
    id: job.id,
    name: String(job.name),
    url: (isOnServer && job.html_url) || `${run.url}/job/${job.id}`,
    result,
    seconds: hasRun ? secondsBetween(job.started_at, job.completed_at) : undefined,
    failedStep: result === 'passed' ? undefined : failedStepOf(job),
  }
}

/** The job that is sending the notice. The API calls it running, so `job-status`, or else its steps, give its result. */
export function ownJobFrom(job: RunJob, jobStatus: string | undefined): RunJob {
  const result = resultOf({ conclusion: jobStatus ?? job.failedStep?.conclusion ?? 'success' })
  return { ...job, result, failedStep: result === 'passed' ? undefined : job.failedStep, isOwn: true }
}

/**
 * The jobs that went wrong, failures first. Each matrix has its first job before any has its second, so that a failed
 * lint is not lost behind 200 failed tests. A job that was cancelled counts only if none failed: it may have timed out.
 */
export function jobsToExplain(jobs: RunJob[]): RunJob[] {
  const failed = jobs.filter(({ result }) => isFailure(result))
  const chosen = failed.length > 0 ? failed : jobs.filter((job) => job.result === 'cancelled' && job.failedStep)
  return [...groupBy(chosen, matrixNameOf).values()]
    .flatMap((matrix) => matrix.map((job, position) => ({ job, position })))
    .sort((a, b) => a.position - b.position)
    .map(({ job }) => job)
}
