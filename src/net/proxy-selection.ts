import { BlockList, isIPv4, isIPv6 } from 'node:net'
import { getProxyForUrl } from 'proxy-from-env'
import { refuse } from '../base/diagnostics.js'
import type { Destination } from './proxy.js'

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
function expandEntry(entry: string): string[] {
  if (entry === '*') return [entry]
  if (isIPv6(entry)) return [`[${entry}]`]
  const domain = entry.replace(/^\*?\.?/, '')
  return [domain, `.${domain}`]
}

/**
 * proxy-from-env takes its settings from `process.env` alone, so that object is replaced for one synchronous call.
 * This also hides ALL_PROXY from it, which often names a SOCKS proxy that is meant for other programs.
 */
function getProxyWith(variables: Record<string, string>, url: string): string {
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
  // The library gives a proxy with no scheme the scheme of this URL, and such a proxy speaks plain HTTP.
  const url = `http://${isIPv6(host) ? `[${host}]` : host}:${port}`
  // For a host that no URL can hold, the library answers "no proxy", whatever NO_PROXY says.
  const target = URL.canParse(url) ? url : `http://unknown.invalid:${port}`
  const selected = getProxyWith({ http_proxy: proxy, no_proxy: entries.flatMap(expandEntry).join() }, target)
  if (!selected) return undefined
  if (URL.canParse(selected) && /^https?:/i.test(selected)) return new URL(selected)
  // The value stays out of the message, since it may hold a password.
  return refuse('HTTPS_PROXY or HTTP_PROXY is not the address of an HTTP proxy. Write it as http://host:port.')
}
