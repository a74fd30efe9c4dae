import { once } from 'node:events'
import { type Agent, type ClientRequest, request as plainRequest } from 'node:http'
import { request as secureRequest } from 'node:https'
import { isIP, isIPv6, type Socket } from 'node:net'
import { unescape as decode } from 'node:querystring'
import { Duplex } from 'node:stream'
import { connect as connectTls, TLSSocket } from 'node:tls'
import { HttpProxyAgent } from 'http-proxy-agent'
import { HttpsProxyAgent } from 'https-proxy-agent'
import { type Destination, ProxyRefusedError, ProxyUnreachableError, withoutBrackets } from './proxy.js'

type ConnectOptions = Parameters<HttpsProxyAgent<string>['connect']>[1]

/** The agents can make this header too, but they throw on a password with a `%` that is not an escape. */
function authorization({ username, password }: URL): Record<string, string> {
  const credentials = Buffer.from(`${decode(username)}:${decode(password)}`).toString('base64')
  return username ? { 'proxy-authorization': `Basic ${credentials}` } : {}
}

/** The name for TLS server name indication, which may not be an IP address. */
function serverName(host: string): string {
  return isIP(host) ? '' : host
}

/** Throws when the proxy refuses. Its base class passes the refusal on as if the destination had sent it. */
class TunnelAgent extends HttpsProxyAgent<string> {
  override async connect(request: ClientRequest, options: ConnectOptions): Promise<Socket> {
    let status = 0
    request.once('proxyConnect', ({ statusCode }: { statusCode: number }) => {
      status = statusCode
    })
    const tunnel = await super.connect(request, { ...options, secureEndpoint: false }).catch((error: Error) => {
      throw new ProxyUnreachableError(this.proxy, error)
    })
    if (status !== 200) throw new ProxyRefusedError(this.proxy, status)
    // Node 24 closes a TLS connection if the answer to the handshake is already waiting on the underlying socket when
    // the request starts. That does not happen when the socket is wrapped in a plain stream.
    const socket = Duplex.from({ readable: tunnel, writable: tunnel })
    const host = options.host ?? ''
    return connectTls({ socket, host, servername: serverName(host) })
  }
}

/** Waits for the TLS handshake with an https: proxy. Node 24 hangs up on a request that starts before that has ended. */
class ForwardingAgent extends HttpProxyAgent<string> {
  override async connect(...args: Parameters<HttpProxyAgent<string>['connect']>): Promise<Socket> {
    const socket = await super.connect(...args)
    if (socket instanceof TLSSocket && !socket.authorized) await once(socket, 'secureConnect')
    return socket
  }
}

/** The agent that sends one request for `url` through a proxy. */
export function proxyAgent(proxy: URL, url: URL, signal: AbortSignal): Agent {
  const options = { headers: authorization(proxy), servername: serverName(withoutBrackets(proxy.hostname)), signal }
  return url.protocol === 'https:' ? new TunnelAgent(proxy.origin, options) : new ForwardingAgent(proxy.origin, options)
}

/**
 * Opens a connection through a proxy for a protocol in which the server speaks first, as in SMTP. The greeting can
 * arrive in the same packet as the proxy's answer. https-proxy-agent drops those bytes, so this uses Node's CONNECT.
 */
export function openTunnel(proxy: URL, { host, port }: Destination, signal: AbortSignal): Promise<Socket> {
  const target = `${isIPv6(host) ? `[${host}]` : host}:${port}`
  const send = proxy.protocol === 'https:' ? secureRequest : plainRequest
  const headers = { host: target, ...authorization(proxy) }
  // Node would take the name from the Host header, and check the proxy's certificate against the destination.
  const servername = serverName(withoutBrackets(proxy.hostname))
  return new Promise((resolve, reject) => {
    send(proxy.origin, { method: 'CONNECT', path: target, headers, servername, signal, agent: false })
      .on('error', (error) => reject(new ProxyUnreachableError(proxy, error)))
      .on('connect', ({ statusCode = 0 }, socket: Socket, greeting: Buffer) => {
        if (statusCode !== 200) {
          socket.destroy()
          return reject(new ProxyRefusedError(proxy, statusCode))
        }
        if (greeting.length > 0) socket.unshift(greeting)
        resolve(socket)
      })
      .end()
  })
}
