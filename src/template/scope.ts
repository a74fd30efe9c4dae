import type { Host } from '../base/host.js'
import type { Mapping } from '../base/mapping.js'
import type { Release } from '../source/release/payload.js'
import { eventRelease } from '../source/release/release.js'

/** The `github` object of a template. It holds these facts alone: no environment and no secret. */
export function githubValues(host: Host, sourceRelease: Release | undefined): Mapping {
  const repository = host.repository()
  const release = sourceRelease ?? eventRelease(host)
  const home = repository && `${repository.server}/${repository.slug}`
  return {
    repository: repository?.slug ?? '',
    ref: repository?.ref ?? '',
    ref_name: repository?.ref?.replace(/^refs\/(heads|tags|pull)\//, '') ?? '',
    sha: repository?.commit ?? '',
    run_url: home && host.runId ? `${home}/actions/runs/${host.runId}` : '',
    release: release
      ? {
          name: release.title,
          tag_name: release.tag,
          body: release.body,
          html_url: release.url,
          prerelease: release.isPrerelease,
          assets: release.assets,
        }
      : null,
  }
}
