import { setImmediate } from 'node:timers/promises'
import { InkpostError, MissingInputError, refuse } from '../base/diagnostics.js'
import { limits } from '../base/limits.js'
import { lazy, remember } from '../base/memo.js'
import type { Problems } from '../base/problems.js'
import type { Chart } from '../charts/chart.js'
import { columnWidth } from '../document/theme/palette.js'
import type { GitHubContext } from '../github/context.js'
import { isRemote, withoutQuery } from '../html/urls.js'
import type { Proxies } from '../net/proxy.js'
import type { Settings } from '../options/settings.js'
import type { Files, FoundFile, Origin } from '../source/files.js'
import { proseLines } from '../source/prose-lines.js'
import { type LoadedImage, loadLocal, pathInRepository, unzipped } from './load.js'
import { type Fit, type InlineImage, type Picture, toInlineImage } from './picture.js'
import type { Rasteriser } from './raster/rasteriser.js'
import { sniff } from './sniff.js'

export interface PreparedImage extends Picture {
  part: InlineImage
}

interface Equipment {
  settings: Settings
  github: GitHubContext
  proxies: Proxies
  files: Files
  problems: Problems
  rasteriser: Rasteriser
}

const maxAnticipated = 12

/** Prepares each image of a run once, however often it is shown. */
export class ImagePipeline {
  private readonly prepared = new Map<string, Promise<PreparedImage>>()
  private readonly fetched = new Map<string, Promise<Buffer>>()
  private readonly fontFiles: FoundFile[]

  constructor(private readonly equipment: Equipment) {
    const { settings, files, problems } = equipment
    this.fontFiles = settings.fonts.flatMap((path) => problems.attempt(() => files.named('fonts', path)) ?? [])
  }

  /** The local path to read in place of a URL, if it names a file that is checked out. */
  onDisk(url: string): string | undefined {
    const { github, files } = this.equipment
    const repository = /\/(blob|raw)\/|\/raw\./.test(url) ? github.repository() : undefined
    const path = repository && pathInRepository(url, repository)
    try {
      return path && files.resolveReference('The image', path, files.atRoot(url)) && path
    } catch (error) {
      if (error instanceof InkpostError) return undefined
      throw error
    }
  }

  /**
   * Starts on the SVG files that the text seems to show, so that they are drawn while the Markdown parser loads and
   * runs. This is only a guess: the tree decides what is embedded, and a picture that it never asks for is dropped.
   */
  async anticipate(text: string, from: Origin): Promise<void> {
    const { settings, rasteriser } = this.equipment
    if (settings.format === 'text' || !/\.svg|<svg|^(```|~~~) *(mermaid|vega)/m.test(text)) return
    rasteriser.warmUp()
    const lines = text.slice(0, limits.documentBytes).split('\n')
    const isProse = proseLines(lines)
    const paths = lines
      .flatMap((line, index) => (isProse[index] && /^!\[[^\]]*\]\(([\w./-]+\.svg)\)$/.exec(line)?.[1]) || [])
      .filter((path) => !isRemote(path))
    if (paths.length === 0) return
    await Promise.all([import('./svg/draw.js'), import('./svg/css/sheets.js'), this.userFonts()])
    for (const path of paths.slice(0, maxAnticipated)) {
      this.prepare(path, from, { width: undefined, height: undefined, room: columnWidth(settings.width) }).catch(
        () => {},
      )
      // This lets the picture reach the child before the next is begun.
      await setImmediate()
    }
  }

  /** Frees the rasteriser's memory if no picture has been prepared since the last call. */
  restIfIdle(): void {
    this.equipment.rasteriser.endIfIdle()
  }

  get fetchesRemote(): boolean {
    return this.equipment.settings.remoteImages === 'embed'
  }

  prepare(src: string, from: Origin | undefined, fit: Fit, depth = 0): Promise<PreparedImage> {
    return remember(this.prepared, JSON.stringify([src, from?.folder, fit, depth]), async () => {
      try {
        const image = isRemote(src) ? await this.fetch(src) : loadLocal(src, from, this.equipment.files)
        return await this.develop(unzipped(image), fit, depth)
      } catch (error) {
        const rescued = error instanceof InkpostError && (await this.rescue(src, from, error))
        if (!rescued) throw error
        return this.develop(unzipped(rescued), fit, depth)
      }
    })
  }

  draw(chart: Chart, fit: Fit): Promise<PreparedImage> {
    return remember(this.prepared, JSON.stringify([chart, fit]), async () => {
      const name = `The ${chart.kind} chart`
      const { svg, warnings } = await this.equipment.rasteriser.run(
        'chart',
        { chart, width: Math.floor(fit.room) },
        name,
      )
      const picture = await this.develop({ bytes: Buffer.from(svg), name, origin: undefined }, fit, 0)
      return { ...picture, warnings: [...warnings, ...picture.warnings] }
    })
  }

  private async rescue(src: string, from: Origin | undefined, error: InkpostError): Promise<LoadedImage | undefined> {
    if (isRemote(src)) {
      const address = await from?.imageFallback?.upload(src)
      return address ? this.fetch(address) : undefined
    }
    const bytes = error instanceof MissingInputError ? await from?.imageFallback?.file(src) : undefined
    return bytes && { bytes, name: src, origin: undefined }
  }

  private async fetch(url: string): Promise<LoadedImage> {
    const { proxies, settings } = this.equipment
    const { fetchImage } = await import('./remote.js')
    const bytes = await remember(this.fetched, url, () => fetchImage(url, proxies, settings.imageHosts))
    // A query often holds a token, which must not reach a log or a file name.
    return { bytes, name: withoutQuery(url), origin: undefined }
  }

  private readonly userFonts = lazy(async () => {
    const { userFonts } = await import('./fonts/library.js')
    return userFonts(this.fontFiles, this.equipment.problems)
  })

  private async develop(image: LoadedImage, fit: Fit, depth: number): Promise<PreparedImage> {
    const { rasteriser } = this.equipment
    const type =
      sniff(image.bytes) ??
      refuse(`${image.name} is corrupt, or not a PNG, JPEG, GIF, WebP, AVIF or SVG image. Export it again.`)
    let picture: Picture
    if (type === 'svg') {
      if (depth > limits.svgNesting) refuse(`${image.name} lies more than ${limits.svgNesting} pictures deep.`)
      const { drawSvg } = await import('./svg/draw.js')
      const inner = (href: string, innerFit: Fit) => this.prepare(href, image.origin, innerFit, depth + 1)
      picture = await drawSvg(image, fit, { rasteriser, inner, fonts: await this.userFonts() })
    } else {
      picture = await (await import('./bitmap.js')).prepareBitmap(image, type, fit, rasteriser)
    }
    return { ...picture, part: toInlineImage(picture, image.name) }
  }
}
