import { refuse } from '../base/diagnostics.js'

export interface Proxies {
  http?: string | undefined
  https?: string | undefined
  /** Hosts that are reached directly, as NO_PROXY lists them. */
  exempt?: string | undefined
}

export function proxiesFrom(variables: Record<string, string | undefined>): Proxies {
  const read = (name: string) => variables[name] || variables[name.toUpperCase()] || undefined
  return { http: read('http_proxy'), https: read('https_proxy'), exempt: read('no_proxy') }
}

export function withoutBrackets(host: string): string {
  return host.replace(/^\[(.*)\]$/, '$1')
}

function ipv4Bits(address: string): string | undefined {
  if (!/^\d+(\.\d+){3}$/.test(address)) return undefined
  return address
    .split('.')
    .map((part) => Number(part).toString(2).padStart(8, '0'))
    .join('')
}

function exempts(entry: string, host: string, port: number): boolean {
  if (entry === '*' || withoutBrackets(entry) === host) return true
  const [network = '', prefix] = entry.split('/')
  if (prefix) return ipv4Bits(host)?.startsWith(ipv4Bits(network)?.slice(0, Number(prefix)) ?? 'none') ?? false
  const [, name = '', onlyPort] = /^\*?\.?(.*?)(?::(\d+))?$/.exec(entry) ?? []
  return (!onlyPort || Number(onlyPort) === port) && (host === withoutBrackets(name) || host.endsWith(`.${name}`))
}

/** The proxy through which a host is reached, if any. SMTP is tunnelled, so either kind of proxy serves it. */
export function proxyFor(
  protocol: 'http' | 'https' | 'smtp',
  host: string,
  port: number,
  proxies: Proxies,
): URL | undefined {
  const address = protocol === 'smtp' ? (proxies.https ?? proxies.http) : proxies[protocol]
  const entries =
    proxies.exempt
      ?.toLowerCase()
      .split(/[\s,]+/)
      .filter(Boolean) ?? []
  if (!address || entries.some((entry) => exempts(entry, withoutBrackets(host).toLowerCase(), port))) return undefined
  const full = address.includes('://') ? address : `http://${address}`
  if (URL.canParse(full) && /^https?:/i.test(full)) return new URL(full)
  // The value stays out of the message, since it may hold a password.
  return refuse('HTTPS_PROXY or HTTP_PROXY is not the address of an HTTP proxy. Write it as http://host:port.')
}
