import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { codeOf, InkpostError, messageOf, refuse } from '../base/diagnostics.js'
import { lazy } from '../base/memo.js'
import { serialise } from '../document/html.js'
import { element } from '../document/tree.js'
import type { Content } from '../mail/compose.js'
import type { Job } from './job.js'

/** The HTML part with its images as `data:` URIs, which a browser shows and a mail client would not. */
export function browserHtml({ html, text = '', images }: Content): string {
  if (html === undefined) {
    return `<!doctype html><meta charset="utf-8">${serialise(element('pre', { style: 'white-space:pre-wrap' }, [text]))}`
  }
  const uris = new Map(
    images.map(({ cid, contentType, content }) => [
      `cid:${cid}`,
      `data:${contentType};base64,${content.toString('base64')}`,
    ]),
  )
  return html.replace(/cid:[\da-f]+@inkpost/g, (reference) => uris.get(reference) ?? reference)
}

export type Writer = (name: string, content: () => string | Buffer) => string | undefined

/** Returns a function that writes a file into the run's output folder and gives its path, if files are kept. */
export function outputWriter({ settings, files, host }: Job): Writer {
  const folder = lazy(() => {
    const path = settings.outputDir ? files.writable('output-dir', settings.outputDir) : (host.runnerTemp ?? tmpdir())
    mkdirSync(path, { recursive: true })
    return settings.outputDir ? path : mkdtempSync(join(path, 'inkpost-'))
  })
  return (name, content) => {
    if (!settings.outputDir && !host.keepsFiles) return undefined
    try {
      const path = join(folder(), name)
      // A checkout could have put a symbolic link there.
      rmSync(path, { force: true })
      writeFileSync(path, content(), { flag: 'wx' })
      return path
    } catch (error) {
      if (error instanceof InkpostError) throw error
      return refuse(
        `The output folder cannot be written to (${codeOf(error) ?? messageOf(error)}). Set output-dir to one that can.`,
      )
    }
  }
}
