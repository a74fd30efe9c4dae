import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { codeOf, InkpostError, messageOf, refuse } from '../base/diagnostics.js'
import { lazy } from '../base/memo.js'
import type { Job } from './job.js'

export type Writer = (name: string, content: () => string | Buffer) => string | undefined

/** Returns a function that writes a file into the run's output folder and gives its path, if files are kept. */
export function outputWriter({ settings, files, workspace, keeps }: Job): Writer {
  const folder = lazy(() => {
    const path = settings.outputDir
      ? files.writable('output-dir', settings.outputDir)
      : (workspace.tempFolder ?? tmpdir())
    mkdirSync(path, { recursive: true })
    return settings.outputDir ? path : mkdtempSync(join(path, 'inkpost-'))
  })
  return (name, content) => {
    if (!settings.outputDir && !keeps) return undefined
    try {
      const path = join(folder(), name)
      // A checkout could have put a symbolic link there.
      rmSync(path, { force: true })
      writeFileSync(path, content(), { flag: 'wx' })
      return path
    } catch (error) {
      if (error instanceof InkpostError) throw error
      return refuse(
        `The output folder cannot be written to (${codeOf(error) ?? messageOf(error)}). Set output-dir to a folder that you can write to.`,
      )
    }
  }
}
