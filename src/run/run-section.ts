import { labelsFor } from '../document/labels.js'
import { preheaderOf, subjectOf } from '../document/run-notice/headline.js'
import { runNotice } from '../document/run-notice/notice.js'
import { readRunReport } from '../github/run/report.js'
import type { Section } from '../render/context.js'
import type { Job } from './job.js'

/** The notice of a workflow run: `current`, or an ID. */
export async function readRunSection(typed: string, job: Job): Promise<Section> {
  const report = await readRunReport(typed, job)
  const { id, attempt = 1, result } = report.run
  const labels = labelsFor(job.settings.locale ?? 'en', () => undefined)
  return {
    origin: job.files.atRoot('workflow run'),
    subject: subjectOf(report, labels),
    preheader: preheaderOf(report, labels),
    identity: `run ${id}, attempt ${attempt}: ${result}`,
    build: (context) => runNotice(report, context.labels),
  }
}
