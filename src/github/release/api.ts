import { posix } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { GitHub } from '@actions/github/lib/utils'
import { type DefaultTreeAdapterMap, parseFragment } from 'parse5'
import { InkpostError, MissingInputError, messageOf, quote, refuse } from '../../base/diagnostics.js'
import { limits } from '../../base/limits.js'
import { isMapping } from '../../base/mapping.js'
import { decodePercent, withoutQuery } from '../../html/urls.js'
import { httpRequest } from '../../net/http.js'
import type { Repository } from '../context.js'
import { type Access, type Release, releaseFrom } from './payload.js'

interface Failure {
  status?: number
  response?: { headers: Record<string, string | undefined> }
}

const retries = 2

/** Octokit over our own HTTP, which is bounded, follows the proxy variables, and drops the token on a redirect. */
function clientFor({ api }: Repository, { proxies, token }: Access, isBinary: boolean) {
  const fetch = async (url: string, { headers }: { headers: Record<string, string> }) => {
    const answer = await httpRequest(new URL(url), {
      headers,
      proxies,
      seconds: 30,
      maxBytes: limits.imageBytes,
    })
    const plain = Object.fromEntries(Object.entries(answer.headers).map(([name, value]) => [name, String(value)]))
    // Octokit decodes as text whatever is labelled with a charset, as a raw file can be.
    if (isBinary && answer.status === 200) plain['content-type'] = 'application/octet-stream'
    return new Response(answer.body.length > 0 ? new Uint8Array(answer.body) : null, {
      status: answer.status,
      headers: plain,
    })
  }
  return new GitHub({ baseUrl: api, auth: token, request: { fetch } })
}

function explain(error: unknown, what: string, { api }: Repository): never {
  const { status = 0, response } = error as Failure
  const reason = messageOf(error).slice(0, 300)
  if (status === 404)
    throw new MissingInputError(
      `${what} was not found (404). Check that it is published, not a draft, and that the token has "contents: read".`,
    )
  if (
    status === 429 ||
    (status === 403 && (response?.headers['x-ratelimit-remaining'] === '0' || /rate limit/i.test(reason)))
  ) {
    const reset = Number(response?.headers['x-ratelimit-reset'])
    refuse(
      `${what} could not be read: GitHub's rate limit is used up. Run again ${reset ? `after ${new Date(reset * 1000).toISOString()}` : 'later'}, or set github-token to another token.`,
    )
  }
  if (status === 401 || status === 403)
    refuse(
      `${what} could not be read (${status}: ${reason}). Give the job "permissions: contents: read", or check github-token.`,
    )
  return refuse(
    `${what} could not be read from ${new URL(api).host} (${response ? `${status}: ` : ''}${reason}). Run again later.`,
  )
}

async function get(
  what: string,
  path: string,
  format: 'raw' | 'full' | undefined,
  repository: Repository,
  access: Access,
): Promise<unknown> {
  const client = clientFor(repository, access, format === 'raw')
  const headers = { accept: `application/vnd.github${format ? `.${format}` : ''}+json` }
  for (let retry = 0; ; retry++) {
    try {
      return (await client.request({ method: 'GET', url: `/repos/${repository.slug}/${path}`, headers })).data
    } catch (error) {
      if (retry === retries || ((error as Failure).status ?? 500) < 500) explain(error, what, repository)
      await sleep(500 * 2 ** retry)
    }
  }
}

export async function fetchRelease(tagOrLatest: string, access: Access): Promise<Release> {
  const repository =
    access.github.repository() ??
    refuse('release is set, but no repository is known. Run in a clone that has a git remote.')
  const tag = tagOrLatest.replace(/^refs\/tags\//, '')
  const what =
    tag === 'latest' ? `The latest release of ${repository.slug}` : `The release ${quote(tag)} of ${repository.slug}`
  const payload = await get(
    what,
    tag === 'latest' ? 'releases/latest' : `releases/tags/${encodeURIComponent(tag)}`,
    undefined,
    repository,
    access,
  )
  const release =
    releaseFrom(payload, repository) ??
    refuse(`${what} could not be read: ${repository.api} did not answer with a release. Check that address.`)
  // The run may be at any commit, but the notes speak of their tag.
  return { ...release, repository: { ...repository, commit: release.tag, prefix: '' } }
}

/** A file of the repository at a tag, or nothing if there is none. */
export async function fetchFile(
  reference: string,
  tag: string,
  repository: Repository,
  access: Access,
): Promise<Buffer | undefined> {
  const path = posix
    .join('/', decodePercent(withoutQuery(reference)))
    .split('/')
    .map(encodeURIComponent)
    .join('/')
  try {
    return Buffer.from(
      (await get(
        `The image ${quote(reference)}`,
        `contents${path}?ref=${encodeURIComponent(tag)}`,
        'raw',
        repository,
        access,
      )) as ArrayBuffer,
    )
  } catch (error) {
    if (error instanceof MissingInputError) return undefined
    throw error
  }
}

function imageAddresses(node: DefaultTreeAdapterMap['node']): string[] {
  if ('attrs' in node && node.tagName === 'img')
    return node.attrs.filter(({ name }) => name === 'src').map(({ value }) => value)
  return 'childNodes' in node ? node.childNodes.flatMap(imageAddresses) : []
}

/** The images of the notes as GitHub renders them. In a private repository these addresses work, for five minutes. */
export async function renderedImages({ tag }: Release, repository: Repository, access: Access): Promise<string[]> {
  try {
    const payload = await get('The release', `releases/tags/${encodeURIComponent(tag)}`, 'full', repository, access)
    return isMapping(payload) && typeof payload.body_html === 'string'
      ? imageAddresses(parseFragment(payload.body_html))
      : []
  } catch (error) {
    // The picture's own failure is what gets reported.
    if (error instanceof InkpostError) return []
    throw error
  }
}
