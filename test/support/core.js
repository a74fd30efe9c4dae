import { withJob } from '../../build/pipeline/job.js'
import { openRenderer } from '../../build/pipeline/render/renderer.js'
import { readSource } from '../../build/source/source.js'
import { readHtml } from './mail.js'
import { folderWith } from './workspace.js'

const empty = folderWith()

/** Runs the whole pipeline in this process, for tests with too many cases to start one each. */
export function renderHere(raw, root = empty) {
  const host = { front: 'library', root, proxies: {}, repository: () => undefined, onProgress() {} }
  return withJob({ subject: 'Test', 'remote-images': 'link', ...raw }, host, async (job) => {
    const content = await job.problems.settle(
      readSource(job).then(async (source) => (await openRenderer(job, source)).render({}, job.problems)),
    )
    return { ...content, ...readHtml(content?.html ?? ''), diagnostics: job.problems.all }
  })
}
