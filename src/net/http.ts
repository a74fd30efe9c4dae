import type { LookupAddress } from 'node:dns'
import {
  type ClientRequest,
  type IncomingHttpHeaders,
  type IncomingMessage,
  request as plainRequest,
  type RequestOptions,
} from 'node:http'
import { request as secureRequest } from 'node:https'
import { isIP, type LookupFunction } from 'node:net'
import { Duplex } from 'node:stream'
import { connect } from 'node:tls'
import { formatBytes, limits } from '../base/limits.js'
import { type Proxies, proxyFor, withoutBrackets } from './proxy.js'
import { requestToProxy, tunnel } from './tunnel.js'

export interface HttpRequest {
  method?: string
  headers?: Record<string, string>
  body?: string | undefined
  proxies: Proxies
  seconds: number
  maxBytes: number
  /** Runs before each connection, redirects too. It throws to refuse, and may fix the addresses to connect to. */
  vet?: (url: URL, isProxied: boolean) => Promise<LookupAddress[] | undefined>
}

export interface HttpResponse {
  status: number
  headers: IncomingHttpHeaders
  body: Buffer
}

async function open(url: URL, request: HttpRequest, signal: AbortSignal): Promise<ClientRequest> {
  const isSecure = url.protocol === 'https:'
  if (!isSecure && url.protocol !== 'http:') throw new Error(`it leads to a ${url.protocol} address`)
  const [host, port] = [withoutBrackets(url.hostname), Number(url.port) || (isSecure ? 443 : 80)]
  const proxy = proxyFor(isSecure ? 'https' : 'http', host, port, request.proxies)
  const vetted = await request.vet?.(url, Boolean(proxy))
  const options: RequestOptions = {
    method: request.method ?? 'GET',
    headers: { 'user-agent': 'inkpost', ...request.headers, host: url.host },
    signal,
  }
  if (proxy && !isSecure) return requestToProxy(proxy, { ...options, path: url.origin + url.pathname + url.search })
  if (proxy) {
    const opened = await tunnel(proxy, host, port, signal)
    // Node 24 hangs up on a socket that has bytes waiting, as a quick answer to the handshake is. A stream hides them.
    const socket = Duplex.from({ readable: opened, writable: opened })
    return secureRequest(url, {
      ...options,
      createConnection: () => connect({ socket, host, servername: isIP(host) ? '' : host }),
    })
  }
  // Resolving again could give another address than the one that was vetted.
  const lookup: LookupFunction | undefined = vetted && ((_name, _options, done) => done(null, vetted))
  return (isSecure ? secureRequest : plainRequest)(url, {
    ...options,
    agent: false,
    lookup,
    autoSelectFamily: true,
  } as RequestOptions)
}

async function exchange(url: URL, request: HttpRequest, signal: AbortSignal, redirects: number): Promise<HttpResponse> {
  const outgoing = await open(url, request, signal)
  const response = await new Promise<IncomingMessage>((resolve, reject) =>
    outgoing.on('response', resolve).on('error', reject).end(request.body),
  )
  const { statusCode: status = 0, headers } = response
  if (status >= 300 && status < 400 && headers.location && request.body === undefined) {
    response.destroy()
    if (redirects === limits.redirects) throw new Error(`it redirects more than ${limits.redirects} times`)
    const next = new URL(headers.location, url)
    // Credentials are for the host that they were given for.
    return exchange(next, next.origin === url.origin ? request : { ...request, headers: {} }, signal, redirects + 1)
  }
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of response as AsyncIterable<Buffer>) {
    size += chunk.length
    if (size > request.maxBytes) throw new Error(`it is larger than ${formatBytes(request.maxBytes)}`)
    chunks.push(chunk)
  }
  return { status, headers, body: Buffer.concat(chunks) }
}

/** One HTTP request, bounded in time, size and redirects. The message of a failure can follow a colon. */
export async function httpRequest(url: URL, request: HttpRequest): Promise<HttpResponse> {
  const signal = AbortSignal.timeout(request.seconds * 1000)
  try {
    return await exchange(url, request, signal, 0)
  } catch (error) {
    if (signal.aborted) throw new Error(`no complete answer came within ${request.seconds} seconds`)
    throw error instanceof AggregateError ? error.errors[0] : error
  }
}
