import { Readable, Transform, Writable } from 'node:stream'
import type { Message } from '../../mail/message.js'
import { base64LineLength, type Piece } from '../../mail/piece.js'

const crlfLength = 2

/** About 256 kB, and a whole number of base64 lines, so that every slice of a file ends in CRLF. */
const sliceLength = 3360 * (base64LineLength + crlfLength)

function* slices(pieces: Piece[]): Generator<Piece, void> {
  for (const { kind, bytes } of pieces)
    for (let start = 0; start < bytes.length; start += sliceLength)
      yield { kind, bytes: bytes.subarray(start, start + sliceLength) }
}

/**
 * Writes slices to nodemailer's DATA stream, a Transform that checks each byte to escape leading dots and fix bare
 * line ends (RFC 5321 §4.5.2). That check slows a merge with images, and nodemailer has no option to skip it. A file's
 * base64 cannot need it, so it is pushed straight to the Transform's output. All text is checked as usual.
 */
function sliceWriter(destination: NodeJS.WritableStream): Writable {
  return new Writable({
    objectMode: true,
    highWaterMark: 1,
    write({ kind, bytes }: Piece, _encoding, done) {
      if (kind === 'file' && destination instanceof Transform) {
        destination.push(bytes.subarray(0, -crlfLength))
        // Writing the last CRLF tells the Transform that a line has ended, and waits while the socket is full.
        destination.write(bytes.subarray(-crlfLength), () => done())
      } else destination.write(bytes, () => done())
    },
    final(done) {
      destination.end()
      done()
    },
  })
}

/**
 * A message as a stream for nodemailer to pipe. It is read in slices, so that `end` is emitted only when nearly all
 * of it has gone to the socket. A connection that fails before `end` has not sent the end of the message.
 */
export class BodyStream extends Readable {
  private readonly slices: Generator<Piece, void>

  /** `mayBegin` is asked when the server is ready for the body. If it answers false, nothing is written. */
  constructor(
    { pieces }: Message,
    private readonly mayBegin: () => boolean = () => true,
  ) {
    super({ objectMode: true, highWaterMark: 1 })
    this.slices = slices(pieces)
  }

  override _read(): void {
    this.push(this.slices.next().value ?? null)
  }

  override pipe<Destination extends NodeJS.WritableStream>(destination: Destination): Destination {
    if (this.mayBegin()) super.pipe(sliceWriter(destination))
    return destination
  }
}
