import { BlockList, isIPv4, isIPv6 } from 'node:net'
import type { Url } from 'node:url'
import { getProxyForUrl } from 'proxy-from-env'
import { refuse } from '../base/diagnostics.js'
import { type Destination, withoutBrackets } from './proxy.js'

/** Whether a NO_PROXY entry is an IPv4 range, such as 10.0.0.0/8, that holds the host. proxy-from-env has no ranges. */
function isInRange(host: string, entry: string): boolean {
  const [, network = '', prefix] = /^(.+)\/(\d+)$/.exec(entry) ?? []
  if (!isIPv4(host) || !isIPv4(network)) return false
  const range = new BlockList()
  range.addSubnet(network, Math.min(Number(prefix), 32))
  return range.check(host)
}

/**
 * Rewrites a NO_PROXY entry for proxy-from-env. Here, as in curl, `example.com` and `.example.com` each cover the
 * domain and its subdomains, and so does `*.example.com`. The library needs one entry for each of the two.
 */
function expandEntry(entry: string, defaultPort: number): string[] {
  if (entry === '*') return [entry]
  // Every entry gets a port, or the library would read the last group of an IPv6 address as one.
  const [, name = '', port = defaultPort] = /^\*?\.?(.*?)(?::(\d+))?$/.exec(entry) ?? []
  const entries = [`${withoutBrackets(name)}:${port}`, `.${name}:${port}`]
  return isIPv6(entry) ? [...entries, `${entry}:${defaultPort}`] : entries
}

/**
 * proxy-from-env takes its settings from `process.env` alone, so that object is replaced for one synchronous call.
 * This also hides ALL_PROXY from it, which often names a SOCKS proxy that is meant for other programs.
 */
function getProxyWith(variables: Record<string, string>, url: Url): string {
  const { env } = process
  Object.assign(process, { env: variables })
  try {
    return getProxyForUrl(url)
  } finally {
    Object.assign(process, { env })
  }
}

/** The URL of `proxy`, or nothing if the NO_PROXY list covers the destination. */
export function selectProxy({ host, port }: Destination, proxy: string, noProxy: string): URL | undefined {
  const entries = noProxy.split(/[\s,]+/).filter(Boolean)
  if (entries.some((entry) => isInRange(host, entry))) return undefined
  // The library gives this protocol to a proxy with no scheme. `new URL` is avoided because it rewrites hosts, to
  // Punycode for example, and NO_PROXY is compared with the host as it was written.
  const url = { protocol: 'http:', host: `${host.toLowerCase()}:${port}`, port: String(port) } as Url
  const expanded = entries.flatMap((entry) => expandEntry(entry, port))
  const selected = getProxyWith({ http_proxy: proxy, no_proxy: expanded.join() }, url)
  if (!selected) return undefined
  if (URL.canParse(selected) && /^https?:/i.test(selected)) return new URL(selected)
  // The value stays out of the message, since it may hold a password.
  return refuse('HTTPS_PROXY or HTTP_PROXY is not the URL of an HTTP proxy. Write it as http://host:port.')
}
