import { createHash } from 'node:crypto'

/** Stored journals hold these hashes, so the result must never change. */
export function digest(...pieces: (string | Buffer)[]): string {
  const hash = createHash('sha256')
  for (const piece of pieces) hash.update(piece).update('\0')
  return hash.digest('hex').slice(0, 32)
}
