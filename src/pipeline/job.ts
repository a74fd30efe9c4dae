import { censored, type Host } from '../base/host.js'
import { Problems } from '../base/problems.js'
import { Rasteriser } from '../images/raster/rasteriser.js'
import { Studio } from '../images/studio.js'
import { Discretion } from '../mail/discretion.js'
import { type RawOptions, readSettings, type Settings } from '../options/settings.js'
import { Files } from '../source/files.js'

/** What the stages of one run share. */
export interface Job {
  settings: Settings
  host: Host
  files: Files
  problems: Problems
  studio: Studio
  discretion: Discretion
}

/** Sets up a run, and ends its child processes however `work` ends. */
export async function withJob<Result>(
  raw: RawOptions,
  front: Host,
  work: (job: Job) => Promise<Result>,
): Promise<Result> {
  const discretion = new Discretion()
  const host = censored(front, (message) => discretion.conceal(message))
  const problems = new Problems()
  const settings = readSettings(raw, problems)
  const files = new Files(host)
  const rasteriser = new Rasteriser()
  try {
    return await work({
      settings,
      host,
      files,
      problems,
      discretion,
      studio: new Studio({ settings, host, files, problems, rasteriser }),
    })
  } finally {
    rasteriser.close()
  }
}
