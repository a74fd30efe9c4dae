import { type Diagnostic, refuse } from '../base/diagnostics.js'
import type { Host } from '../base/host.js'
import type { RawOptions } from '../options/settings.js'
import { readSource } from '../source/source.js'
import { readAddresses } from './build-and-send.js'
import { isCleared } from './dispatch.js'
import { type Job, withJob } from './job.js'
import { type Built, type Letter, openMailing } from './mailing.js'
import { diagnosticsOf } from './outcome.js'

export interface Inspection extends Partial<Built> {
  letters: Letter[]
  diagnostics: Diagnostic[]
}

async function buildOne(job: Job, index: number): Promise<Omit<Inspection, 'diagnostics'>> {
  const parties = readAddresses(job)
  const { letters, build, composer } = await openMailing(job, await readSource(job), parties)
  const letter = letters[index] ?? letters[0] ?? refuse('This shard has no recipients. Choose another.')
  const built = await job.problems.settle(build(letter, job.problems))
  return { letters, content: built?.content, message: built && (await composer.sign(built.message)) }
}

/** Builds one message of a mailing in memory. It writes nothing and sends nothing. */
export function inspect(raw: RawOptions, host: Host, index = 0): Promise<Inspection> {
  return withJob({ ...raw, 'dry-run': true }, host, async (job) => {
    const built = await job.problems.settle(buildOne(job, index))
    isCleared(job)
    return { letters: [], ...built, diagnostics: diagnosticsOf(job) }
  })
}
