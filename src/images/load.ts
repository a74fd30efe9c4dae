import { refuse } from '../base/diagnostics.js'
import { limits } from '../base/limits.js'
import type { Files, Origin } from '../source/files.js'

export interface LoadedImage {
  bytes: Buffer
  origin: Origin
}

function decodeDataUri(uri: string): Buffer {
  const comma = uri.indexOf(',')
  if (comma < 0) refuse('A data: URI has no comma before its content. Encode the image again.')
  const payload = Buffer.from(uri.slice(comma + 1))
    .toString('latin1')
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)))
  return Buffer.from(payload, /;\s*base64\s*$/i.test(uri.slice(0, comma)) ? 'base64' : 'latin1')
}

/** Reads a `data:` URI, or a file relative to the document that names it. */
export function loadLocal(src: string, from: Origin, files: Files): LoadedImage {
  if (/^data:/i.test(src)) return { bytes: decodeDataUri(src), origin: { ...from, name: 'embedded image' } }
  const file = files.referred('The image', src, from)
  return { bytes: files.read(file, limits.imageBytes), origin: file }
}
