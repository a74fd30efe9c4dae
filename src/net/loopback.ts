import { BlockList, isIP, isIPv6 } from 'node:net'

/** Whether a name or an IP address, with no brackets, means this machine. */
export function isLoopback(host: string): boolean {
  if (!isIP(host)) return /^localhost\.?$/i.test(host)
  const loopback = new BlockList()
  loopback.addSubnet('127.0.0.0', 8)
  loopback.addAddress('::1', 'ipv6')
  return loopback.check(host, isIPv6(host) ? 'ipv6' : 'ipv4')
}
