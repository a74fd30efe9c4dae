import { lookup } from 'node:dns/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { limitConcurrency } from '../base/concurrency.js'
import { messageOf, refuse } from '../base/diagnostics.js'
import { limits } from '../base/limits.js'
import { type HttpResponse, httpRequest } from '../net/http.js'
import type { Proxies } from '../net/proxy.js'
import { retryAfterSeconds } from '../net/retry-after.js'
import { checkImageHost } from './address-rules.js'

const withConcurrencyLimit = limitConcurrency(16)

const maxWaitSeconds = 5

function request(src: string, proxies: Proxies, imageHosts: string[]): Promise<HttpResponse> {
  return withConcurrencyLimit(async () =>
    httpRequest(new URL(src, 'https://localhost'), {
      headers: { accept: 'image/png,image/jpeg,image/gif,image/svg+xml,image/*;q=0.8' },
      proxies,
      seconds: limits.fetchSeconds,
      maxBytes: limits.imageBytes,
      checkDestination: (url, isProxied) =>
        checkImageHost(url, { isProxied, imageHosts, resolve: (host) => lookup(host, { all: true }) }),
    }),
  ).catch((error: unknown) => refuse(`${messageOf(error)}.`))
}

/** Fetches an image, and tries once more if the server is busy. It sends no credentials of any kind. */
export async function fetchImage(src: string, proxies: Proxies, imageHosts: string[]): Promise<Buffer> {
  let response = await request(src, proxies, imageHosts)
  const waitSeconds = retryAfterSeconds(response.headers['retry-after']) ?? 1
  if ([429, 503].includes(response.status) && waitSeconds <= maxWaitSeconds) {
    await sleep(waitSeconds * 1000)
    response = await request(src, proxies, imageHosts)
  }
  return response.status === 200 ? response.body : refuse(`the server answered ${response.status}.`)
}
