import { isMapping } from '../../base/mapping.js'
import { lazy } from '../../base/memo.js'
import { withoutQuery } from '../../html/urls.js'
import type { Origin } from '../../source/files.js'
import type { GitHubContext } from '../context.js'
import { type Access, type Release, releaseFrom } from './payload.js'

export function eventRelease(github: GitHubContext): Release | undefined {
  const event = github.event?.()
  return isMapping(event) ? releaseFrom(event.release, github.repository()) : undefined
}

/** The ID of a picture that was dropped into GitHub's editor. */
function uploadId(url: string): string | undefined {
  return /\/(?:user-attachments|[^/]+\/[^/]+)\/assets\/(?:\d+\/)?([\w-]+)$/.exec(withoutQuery(url))?.[1]
}

/** Ways to the pictures of a release that need the API, which is loaded only if one of them is taken. */
export function imageFallbackFor(release: Release, access: Access): Origin['imageFallback'] {
  const { repository } = release
  if (!repository) return undefined
  const rendered = lazy(async () => (await import('./api.js')).renderedImages(release, repository, access))
  return {
    file: async (reference) => (await import('./api.js')).fetchFile(reference, release.tag, repository, access),
    async upload(url) {
      const id = uploadId(url)
      return id && (await rendered()).find((address) => address !== url && address.includes(id))
    },
  }
}
