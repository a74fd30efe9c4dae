import { Readable, type Transform } from 'node:stream'
import type { Message } from '../../mail/message.js'
import { isSharedPiece } from '../../mail/mime.js'

/** In slices, the end of the stream comes only once all but the last has gone to the socket. */
function* slices(pieces: Buffer[]): Generator<Buffer> {
  const size = 262_144
  for (const piece of pieces)
    for (let start = 0; start < piece.length; start += size) yield piece.subarray(start, start + size)
}

/** RFC 5321 §4.5.2. Every piece starts a line or with a line break, and a shared one is base64, which has no dots. */
function stuffDots(piece: Buffer): Buffer {
  if (isSharedPiece(piece) || (piece[0] !== 0x2e && !piece.includes('\n.'))) return piece
  return Buffer.from(piece.toString('latin1').replace(/(^|\n)\./g, '$1..'), 'latin1')
}

/** The message as a stream for nodemailer to send. */
export function bodyStream(message: Message): Readable {
  const { pieces } = message
  const body = Readable.from(slices(pieces?.map(stuffDots) ?? [message.bytes]), { objectMode: false })
  if (!pieces) return body
  // nodemailer looks at each byte for dots and bare line ends, which is half of the time of a merge. A message that
  // was composed here has no bare line ends, so its filter is told to pass the bytes on.
  const pipe = body.pipe.bind(body)
  return Object.assign(body, {
    pipe(filter: Transform & { lastByte?: number | undefined }) {
      filter._transform = (chunk: Buffer, _encoding, done) => {
        filter.lastByte = chunk.at(-1)
        done(null, chunk)
      }
      return pipe(filter)
    },
  })
}
