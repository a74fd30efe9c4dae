import { lookup } from 'node:dns/promises'
import { limitConcurrency } from '../base/concurrency.js'
import { messageOf, refuse } from '../base/diagnostics.js'
import { limits } from '../base/limits.js'
import { httpRequest } from '../net/http.js'
import type { Proxies } from '../net/proxy.js'
import { checkImageHost } from './address-rules.js'

const withConcurrencyLimit = limitConcurrency(16)

/** Fetches an image. It sends no credentials of any kind. */
export async function fetchImage(src: string, proxies: Proxies, imageHosts: string[]): Promise<Buffer> {
  const { status, body } = await withConcurrencyLimit(async () =>
    httpRequest(new URL(src, 'https://localhost'), {
      headers: { accept: 'image/png,image/jpeg,image/gif,image/svg+xml,image/*;q=0.8' },
      proxies,
      seconds: limits.fetchSeconds,
      maxBytes: limits.imageBytes,
      checkDestination: (url, isProxied) =>
        checkImageHost(url, { isProxied, imageHosts, resolve: (host) => lookup(host, { all: true }) }),
    }),
  ).catch((error: unknown) => refuse(`${messageOf(error)}.`))
  return status === 200 ? body : refuse(`the server answered ${status}.`)
}
