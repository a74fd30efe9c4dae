import { randomUUID } from 'node:crypto'
import { closeSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { deflateRawSync, inflateRawSync } from 'node:zlib'
import { codeOf, refuse } from '../base/diagnostics.js'
import { joinMessage, type Message } from '../mail/message.js'
import { isSharedPiece } from '../mail/mime.js'

/**
 * Keeps the messages of a merge on disk between checking and sending. Each is then rendered once, goes out exactly
 * as it was checked, and takes no memory while it waits. Images and attachments stay in memory, once for all.
 */
export class Spool {
  private descriptor: number | undefined
  private length = 0

  constructor(private readonly folder = tmpdir()) {}

  /** Returns a function that gives the message back. */
  keep({ messageId, envelope, parts, pieces = [] }: Message): () => Message {
    const own = pieces.filter((piece) => !isSharedPiece(piece))
    const packed = deflateRawSync(Buffer.concat(own), { level: 1 })
    return this.reader(
      { messageId, envelope, parts },
      pieces.map((piece) => (isSharedPiece(piece) ? piece : piece.length)),
      this.append(packed),
      packed.length,
    )
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor)
    this.descriptor = undefined
  }

  /** `plan` has each shared piece, and the length of each that is on disk. It is a method of its own so that its closure holds no more. */
  private reader(
    about: Pick<Message, 'messageId' | 'envelope' | 'parts'>,
    plan: (Buffer | number)[],
    position: number,
    length: number,
  ): () => Message {
    return () => {
      const packed = Buffer.allocUnsafe(length)
      readSync(this.descriptor ?? -1, packed, 0, length, position)
      const own = inflateRawSync(packed)
      let offset = 0
      const pieces = plan.map((step) => {
        if (typeof step !== 'number') return step
        offset += step
        return own.subarray(offset - step, offset)
      })
      return joinMessage(about, pieces)
    }
  }

  private append(bytes: Buffer): number {
    try {
      if (this.descriptor === undefined) {
        const path = join(this.folder, `inkpost-${randomUUID()}`)
        this.descriptor = openSync(path, 'wx+', 0o600)
        // With no name, the file goes when the process does, however that ends.
        rmSync(path)
      }
      writeFileSync(this.descriptor, bytes)
    } catch (error) {
      refuse(
        `The messages cannot be kept in ${this.folder} (${codeOf(error)}). Make room there, or split the list with shard.`,
      )
    }
    this.length += bytes.length
    return this.length - bytes.length
  }
}
