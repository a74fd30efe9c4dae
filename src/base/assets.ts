import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

// This code runs one folder below the top: from dist/chunks/ when bundled, and from build/base/ in unit tests.
const top = dirname(dirname(fileURLToPath(import.meta.url)))

/** Locates a file that ships beside the bundle, wherever the Action was unpacked. */
export function shippedFile(...segments: string[]): string {
  return join(top, ...segments)
}
