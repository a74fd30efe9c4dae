import { refuse } from '../base/diagnostics.js'
import { readReleaseSource } from '../github/release/source.js'
import type { MainSource } from '../render/context.js'
import { readOwnSource } from '../source/source.js'
import type { Job } from './job.js'

/** Reads the one source that the options name. With none, it is the release of the event. */
export async function readSource(job: Job): Promise<MainSource> {
  const given = (['path', 'markdown', 'release'] as const).filter((name) => job.settings[name])
  if (given.length > 1) refuse(`There is more than one source: ${given.join(' and ')}. Keep one.`)
  return (await readOwnSource(job)) ?? readReleaseSource(job)
}
