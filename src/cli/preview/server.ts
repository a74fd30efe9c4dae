import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { shippedFile } from '../../base/assets.js'
import { codeOf, refuse } from '../../base/diagnostics.js'
import { entryOf } from '../../base/mapping.js'
import { remember } from '../../base/memo.js'
import type { Arguments } from '../arguments.js'
import { printDiagnostics } from '../terminal.js'
import { Watcher } from '../watcher.js'
import { previewState } from './state.js'

const pageFiles: Record<string, [name: string, type: string]> = {
  '/': ['preview.html', 'text/html'],
  '/preview.js': ['preview.js', 'text/javascript'],
  '/preview.css': ['preview.css', 'text/css'],
}

// The mail's frame inherits this policy, so it needs inline styles and images too.
const policy =
  "default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'self' 'unsafe-inline'; img-src data: https: http:; frame-ancestors 'none'"

function writeHeaders(response: ServerResponse, status: number, type: string): ServerResponse {
  return response.writeHead(status, {
    'content-type': `${type}; charset=utf-8`,
    'cache-control': 'no-store',
    'content-security-policy': policy,
    'x-content-type-options': 'nosniff',
  })
}

export async function preview(args: Arguments): Promise<never> {
  const watcher = new Watcher()
  const listeners = new Set<ServerResponse>()
  const states = new Map<number, ReturnType<typeof previewState>>()
  const stateOf = (index: number) => remember(states, index, () => previewState(args, index, watcher.add))

  async function handleRequest(
    { url = '', headers, method, socket }: IncomingMessage,
    response: ServerResponse,
  ): Promise<unknown> {
    // Checking the Host header stops DNS rebinding, by which another site could read the preview.
    const isOwnHost = ['127.0.0.1', 'localhost'].some((name) => headers.host === `${name}:${socket.localPort}`)
    if (!isOwnHost || method !== 'GET') return writeHeaders(response, 403, 'text/plain').end('Forbidden')
    const [path = '', query] = url.split('?')
    const [name, type] = entryOf(pageFiles, path) ?? []
    if (name && type) return writeHeaders(response, 200, type).end(readFileSync(shippedFile('assets', name)))
    if (path === '/state')
      return writeHeaders(response, 200, 'application/json').end(
        JSON.stringify(await stateOf(Number(new URLSearchParams(query).get('recipient')) || 0)),
      )
    if (path !== '/changes') return writeHeaders(response, 404, 'text/plain').end('Not found')
    listeners.add(response.on('close', () => listeners.delete(response)))
    return writeHeaders(response, 200, 'text/event-stream').write('data: connected\n\n')
  }

  const server = createServer(handleRequest).listen(Number(args.cliOptions.port ?? 0), '127.0.0.1')
  await once(server, 'listening').catch((error: unknown) =>
    refuse(`Port ${args.cliOptions.port} cannot be used (${codeOf(error)}). Choose another with --port.`),
  )
  console.log(`Preview at http://127.0.0.1:${(server.address() as AddressInfo).port}/ until you press Ctrl+C.`)
  for (;;) {
    printDiagnostics((await stateOf(0)).diagnostics)
    await watcher.nextChange()
    states.clear()
    for (const listener of listeners) listener.write('data: changed\n\n')
  }
}
