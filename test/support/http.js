import { createServer } from 'node:http'
import { createServer as createSecureServer } from 'node:https'
import { connect } from 'node:net'
import { text } from 'node:stream/consumers'

export async function listen(t, server) {
  const sockets = new Set()
  server.on('connection', (socket) => sockets.add(socket.on('error', () => {})))
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  t.after(() => {
    for (const socket of sockets) socket.destroy()
    server.close()
  })
  return server.address().port
}

/** An HTTP server on loopback. `answer` returns a body, or { status, headers, body }, or nothing to stay silent. */
export async function startHttp(t, answer, identity) {
  const requests = []
  const server = identity ? createSecureServer(identity) : createServer()
  server.on('request', async (request, response) => {
    const seen = { url: request.url, method: request.method, headers: request.headers, body: await text(request) }
    requests.push(seen)
    const result = await answer(seen)
    if (result === undefined) return
    const {
      status = 200,
      headers,
      body,
    } = typeof result === 'string' || Buffer.isBuffer(result) ? { body: result } : result
    const isJson = body !== undefined && typeof body !== 'string' && !Buffer.isBuffer(body)
    response
      .writeHead(status, { ...(isJson && { 'content-type': 'application/json' }), ...headers })
      .end(isJson ? JSON.stringify(body) : body)
  })
  const port = await listen(t, server)
  return { url: `${identity ? 'https' : 'http'}://127.0.0.1:${port}`, port, requests, server }
}

/** A proxy that answers plain requests itself, and tunnels CONNECT to loopback whatever host was asked for. */
export async function startProxy(t, answer = () => ({ status: 502 }), identity = undefined) {
  const proxy = await startHttp(t, answer, identity)
  proxy.server.on('connect', ({ url, method, headers }, client) => {
    proxy.requests.push({ url, method, headers })
    const upstream = connect(Number(url.split(':').at(-1)), '127.0.0.1', () => {
      client.write('HTTP/1.1 200 OK\r\n\r\n')
      upstream.pipe(client).pipe(upstream)
    })
    upstream.on('error', () => client.destroy())
    client.on('close', () => upstream.destroy())
  })
  return proxy
}
