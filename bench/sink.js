import { createServer } from 'node:net'

/** An SMTP server that does as little as it can, so that the time measured is the client's. */
export async function startSink() {
  const sink = { messages: 0 }
  const server = createServer({ noDelay: true }, (socket) => {
    let [pending, inBody] = ['', false]
    socket.on('error', () => {}).write('220 sink\r\n')
    socket.on('data', (chunk) => {
      if (inBody) {
        pending = (pending + chunk.subarray(-5).toString('latin1')).slice(-5)
        if (pending !== '\r\n.\r\n') return
        ;[pending, inBody] = ['', false]
        sink.messages++
        socket.write('250 Ok\r\n')
        return
      }
      const lines = (pending + chunk).split('\r\n')
      pending = lines.pop()
      const answers = { EHLO: '250-sink\r\n250 PIPELINING', DATA: '354 Go', QUIT: '221 Bye' }
      const verbs = lines.map((line) => line.slice(0, 4).toUpperCase())
      inBody = verbs.includes('DATA')
      socket.write(verbs.map((verb) => `${answers[verb] ?? '250 Ok'}\r\n`).join(''))
      if (verbs.includes('QUIT')) socket.end()
    })
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  return Object.assign(sink, { port: server.unref().address().port })
}
