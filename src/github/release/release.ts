import { isMapping } from '../../base/mapping.js'
import { lazy } from '../../base/memo.js'
import { withoutQuery } from '../../html/urls.js'
import type { ImageFallback } from '../../source/files.js'
import type { ClientOptions } from '../client.js'
import type { GitHubContext } from '../context.js'
import { type Release, releaseFrom } from './payload.js'

export function eventRelease(github: GitHubContext): Release | undefined {
  const event = github.event?.()
  return isMapping(event) ? releaseFrom(event.release, github.repository()) : undefined
}

/** The ID of an image that was uploaded through GitHub's editor. */
function uploadId(url: string): string | undefined {
  return /\/(?:user-attachments|[^/]+\/[^/]+)\/assets\/(?:\d+\/)?([\w-]+)$/.exec(withoutQuery(url))?.[1]
}

/** Gets the images of a release through the API. The client is loaded only when an image needs it. */
export function imageFallbackFor({ repository, tag }: Release, options: ClientOptions): ImageFallback | undefined {
  if (!repository) return undefined
  const signedUrls = lazy(async () => (await import('./api.js')).fetchSignedImageUrls(tag, repository, options))
  return {
    fetchFile: async (reference) => (await import('./api.js')).fetchFile(reference, tag, repository, options),
    async findSignedUrl(url) {
      const id = uploadId(url)
      return id && (await signedUrls()).find((signed) => signed !== url && signed.includes(id))
    },
  }
}
