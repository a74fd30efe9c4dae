import { randomUUID } from 'node:crypto'
import { closeSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { deflateRawSync, inflateRawSync } from 'node:zlib'
import { codeOf, refuse } from '../base/diagnostics.js'
import { createMessage, type Message, type MessageInfo } from '../mail/message.js'
import { joinPieces, type Piece, textPiece } from '../mail/piece.js'

/** Marks the place of a text piece that is on disk. */
interface SpooledPiece {
  kind: 'spooled'
  length: number
}

/**
 * Keeps the messages of a merge on disk between checking and sending. Each is then rendered once, goes out exactly
 * as it was checked, and takes no memory while it waits. Images and attachments stay in memory, once for all.
 */
export class Spool {
  private descriptor: number | undefined
  private length = 0

  constructor(private readonly folder = tmpdir()) {}

  /** Stores a message, and returns a function that reads it back. */
  keep({ messageId, envelope, parts, pieces }: Message): () => Message {
    const compressed = deflateRawSync(joinPieces(pieces.filter(({ kind }) => kind === 'text')), { level: 1 })
    return this.reader(
      { messageId, envelope, parts },
      pieces.map((piece) => (piece.kind === 'file' ? piece : { kind: 'spooled', length: piece.bytes.length })),
      this.append(compressed),
      compressed.length,
    )
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor)
    this.descriptor = undefined
  }

  /** This is a separate method because a closure made in `keep` could hold the message's text in memory. */
  private reader(info: MessageInfo, layout: (Piece | SpooledPiece)[], position: number, length: number): () => Message {
    return () => {
      const compressed = Buffer.allocUnsafe(length)
      readSync(this.descriptor ?? -1, compressed, 0, length, position)
      const text = inflateRawSync(compressed)
      let offset = 0
      const pieces = layout.map((piece) => {
        if (piece.kind !== 'spooled') return piece
        offset += piece.length
        return textPiece(text.subarray(offset - piece.length, offset))
      })
      return createMessage(info, pieces)
    }
  }

  private append(bytes: Buffer): number {
    try {
      if (this.descriptor === undefined) {
        const path = join(this.folder, `inkpost-${randomUUID()}`)
        this.descriptor = openSync(path, 'wx+', 0o600)
        // An unlinked file stays usable while it is open, and is freed when the process ends, even by a crash.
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
