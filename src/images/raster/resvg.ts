import { readFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { setImmediate } from 'node:timers/promises'
import { shippedFile } from '../../base/assets.js'
import { limitConcurrency } from '../../base/concurrency.js'
import { lazy, remember } from '../../base/memo.js'
import { collectGarbage } from '../../base/memory.js'
import { isFlat } from './pixels.js'

export interface SvgJob {
  svg: string
  fontFiles: string[]
  background?: string | undefined
}

interface Box {
  x: number
  y: number
  width: number
  height: number
}

interface Image {
  pixels: Uint8Array
  width: number
  height: number
  asPng(): Uint8Array
}

interface Engine {
  draw(job: SvgJob): Promise<{ png: Buffer; isFlat: boolean }>
  bounds(job: SvgJob): Box | undefined
}

interface Addon {
  Resvg: new (svg: string, options: string) => { getBBox(): Box | undefined }
  renderAsync(svg: string, options: string): Promise<Image>
}

const fontDefaults = { loadSystemFonts: false, defaultFontFamily: 'Arimo', defaultFontSize: 16 }

const maxPixelsHeld = 16_000_000

function encode(image: Image) {
  const { width, height } = image
  const png = Buffer.from(image.asPng())
  // Copying the pixels out is not free, and a PNG of one colour is never this large.
  return { png, isFlat: png.length < 1000 + (width * height) / 20 && isFlat({ data: image.pixels, width, height }) }
}

function loadNative(): Engine | undefined {
  if (process.platform !== 'linux' || process.arch !== 'x64') return undefined
  const addon = { exports: {} as Addon }
  try {
    process.dlopen(addon, shippedFile('assets', 'resvg.linux-x64-gnu.node'))
  } catch {
    // Alpine and other systems without glibc cannot load it.
    return undefined
  }
  const inTurn = limitConcurrency(Math.min(availableParallelism(), 4))
  const optionsFor = ({ fontFiles, background }: SvgJob) =>
    JSON.stringify({ font: { ...fontDefaults, fontFiles }, background, logLevel: 'off' })
  let pixelsHeld = 0
  return {
    draw: (job) =>
      inTurn(async () => {
        if (pixelsHeld > maxPixelsHeld) {
          pixelsHeld = 0
          await collectGarbage()
        }
        const image = await addon.exports.renderAsync(job.svg, optionsFor(job))
        pixelsHeld += image.width * image.height
        return encode(image)
      }),
    bounds: (job) => new addon.exports.Resvg(job.svg, optionsFor(job)).getBBox(),
  }
}

async function loadWasm(): Promise<Engine> {
  const { initWasm, Resvg } = await import('@resvg/resvg-wasm')
  await initWasm(readFileSync(shippedFile('assets', 'resvg.wasm')))
  const fonts = new Map<string, Buffer>()
  const open = ({ svg, fontFiles, background }: SvgJob) => {
    const fontBuffers = fontFiles.map((path) => remember(fonts, path, () => readFileSync(path)))
    return new Resvg(svg, { font: { ...fontDefaults, fontBuffers }, background })
  }
  const inTurn = limitConcurrency(1)
  return {
    draw: (job) =>
      inTurn(async () => {
        // The last answer goes out first, or a hang here would be blamed on that picture.
        await setImmediate()
        const drawing = open(job)
        const image = drawing.render()
        const result = encode(image)
        image.free()
        drawing.free()
        return result
      }),
    bounds: (job) => open(job).getBBox(),
  }
}

/** resvg: native on Linux x64, Wasm everywhere else. */
export const loadResvg = lazy(async (): Promise<Engine> => loadNative() ?? loadWasm())
