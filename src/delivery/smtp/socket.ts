import { connect, type Socket } from 'node:net'
import { codeOf, InkpostError, messageOf } from '../../base/diagnostics.js'
import { type Proxies, proxyFor } from '../../net/proxy.js'
import type { Timeouts } from '../transport.js'
import { SmtpError } from './error.js'
import type { Server } from './server.js'

interface SocketOptions {
  server: Server
  timeouts: Timeouts
  proxies: Proxies
}

/** Opens the TCP connection to the SMTP server, directly or through a proxy. */
export async function openSocket({ server, timeouts, proxies }: SocketOptions): Promise<Socket> {
  const controller = new AbortController()
  const timer = setTimeout(() => controller.abort(), timeouts.reply)
  try {
    const proxy = proxyFor('smtp', server.host, server.port, proxies)
    if (proxy)
      return await (await import('../../net/tunnel.js')).tunnel(proxy, server.host, server.port, controller.signal)
    return await new Promise((resolve, reject) => {
      const socket = connect({
        host: server.host,
        port: server.port,
        autoSelectFamily: true,
        autoSelectFamilyAttemptTimeout: 2000,
        signal: controller.signal,
      })
      socket.once('connect', () => resolve(socket)).on('error', reject)
    })
  } catch (error) {
    const cause: unknown = error instanceof AggregateError ? error.errors[0] : error
    const isPermanent =
      codeOf(cause) === 'ENOTFOUND' || error instanceof InkpostError || /proxy \S+ answered 4/.test(messageOf(cause))
    throw new SmtpError('connect', controller.signal.aborted ? 'Timeout' : messageOf(cause), {
      isPermanent,
      isTimeout: controller.signal.aborted,
    })
  } finally {
    clearTimeout(timer)
  }
}
