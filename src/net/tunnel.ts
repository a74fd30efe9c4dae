import { type ClientRequest, request as plainRequest, type RequestOptions } from 'node:http'
import { request as secureRequest } from 'node:https'
import { isIPv6, type Socket } from 'node:net'
import { unescape as decode } from 'node:querystring'
import { withoutBrackets } from './proxy.js'

export function requestToProxy(proxy: URL, options: RequestOptions): ClientRequest {
  const credentials = Buffer.from(`${decode(proxy.username)}:${decode(proxy.password)}`).toString('base64')
  const headers = { ...options.headers, ...(proxy.username && { 'proxy-authorization': `Basic ${credentials}` }) }
  const send = proxy.protocol === 'https:' ? secureRequest : plainRequest
  return send({ ...options, headers, host: withoutBrackets(proxy.hostname), port: proxy.port, agent: false })
}

/** Opens a connection to `host` through a proxy, with CONNECT. */
export function tunnel(proxy: URL, host: string, port: number, signal: AbortSignal): Promise<Socket> {
  const target = `${isIPv6(host) ? `[${host}]` : host}:${port}`
  return new Promise((resolve, reject) => {
    requestToProxy(proxy, { method: 'CONNECT', path: target, headers: { host: target }, signal })
      .on('error', (error) =>
        reject(signal.aborted ? error : new Error(`the proxy ${proxy.host} cannot be reached (${error.message})`)),
      )
      .on('connect', ({ statusCode }, socket: Socket, early: Buffer) => {
        if (statusCode !== 200) {
          socket.destroy()
          return reject(
            new Error(`the proxy ${proxy.host} answered ${statusCode}; if the host needs no proxy, add it to NO_PROXY`),
          )
        }
        // An SMTP greeting can arrive in the same packet as the proxy's answer.
        if (early.length > 0) socket.unshift(early)
        resolve(socket)
      })
      .end()
  })
}
