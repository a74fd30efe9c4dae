import { refuse } from '../base/diagnostics.js'
import { remember } from '../base/memo.js'
import type { Files, Origin } from '../source/files.js'
import { loadLocal } from './load.js'
import { type Fit, type InlineImage, type Picture, toInlineImage } from './picture.js'
import type { Rasteriser } from './raster/pool.js'
import { sniff } from './sniff.js'

export interface PreparedImage extends Picture {
  part: InlineImage
}

/** Prepares each image of a run once, however often it is shown. */
export class Studio {
  private readonly prepared = new Map<string, Promise<PreparedImage>>()

  constructor(
    private readonly files: Files,
    private readonly rasteriser: Rasteriser,
  ) {}

  prepare(src: string, from: Origin, fit: Fit): Promise<PreparedImage> {
    return remember(this.prepared, JSON.stringify([src, from.folder, fit]), async () => {
      const image = loadLocal(src, from, this.files)
      const type = sniff(image.bytes)
      if (!type) refuse(`${image.origin.name} is corrupt, or not a PNG, JPEG, GIF or SVG image. Export it again.`)
      const picture =
        type === 'svg'
          ? await (await import('./svg/draw.js')).drawSvg(image, fit, this.rasteriser)
          : (await import('./bitmap.js')).prepareBitmap(image, type, fit)
      return { ...picture, part: toInlineImage(picture, image.origin.name) }
    })
  }
}
