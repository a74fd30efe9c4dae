import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const here = dirname(fileURLToPath(import.meta.url))
// Bundled, this code sits in a chunk at the top of dist/. Compiled only, it sits one folder deeper.
const top = import.meta.url.endsWith('/base/assets.js') ? dirname(here) : here

/** Locates a file that ships beside the bundle, wherever the Action was unpacked. */
export function shippedFile(...segments: string[]): string {
  return join(top, ...segments)
}
