import { imageSize } from 'image-size'
import { refuse } from '../base/diagnostics.js'
import { isWhole } from './integrity.js'
import type { LoadedImage } from './load.js'
import { displaySize, type Fit, type Picture, type Size } from './picture.js'
import type { ImageType } from './sniff.js'

function measure(bytes: Buffer): Size | undefined {
  try {
    const size = imageSize(bytes)
    return size.width > 0 && size.height > 0 ? size : undefined
  } catch {
    return undefined
  }
}

/** Byte 25 is the colour type, whose third bit means an alpha channel. */
function mayBeTransparent(png: Buffer): boolean {
  return Boolean((png[25] ?? 0) & 4) || png.subarray(0, png.indexOf('IDAT')).includes('tRNS')
}

export function prepareBitmap({ bytes, origin }: LoadedImage, type: Exclude<ImageType, 'svg'>, fit: Fit): Picture {
  if (type === 'webp' || type === 'avif')
    refuse(`${origin.name} is ${type}, which Outlook cannot show. Save it as PNG.`)
  const size = isWhole(bytes, type) ? measure(bytes) : undefined
  if (!size) refuse(`${origin.name} is a corrupt or cut-off ${type.toUpperCase()} image. Export it again.`)
  return {
    type,
    content: bytes,
    ...displaySize(size, fit),
    isTransparent: type === 'png' && mayBeTransparent(bytes),
    warnings: [],
  }
}
