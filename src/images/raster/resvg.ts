import { readFileSync } from 'node:fs'
import type { ResvgRenderOptions } from '@resvg/resvg-js'
import { shippedFile } from '../../base/assets.js'
import { lazy, remember } from '../../base/memo.js'

export interface Drawing {
  render(): { pixels: Uint8Array; width: number; height: number; asPng(): Uint8Array; free?(): void }
  getBBox(): { x: number; y: number; width: number; height: number } | undefined
  free?(): void
}

type Open = (svg: string, fontFiles: string[], background?: string) => Drawing

const fontDefaults = { loadSystemFonts: false, defaultFontFamily: 'Arimo', defaultFontSize: 16 }

function loadNative(): Open | undefined {
  if (process.platform !== 'linux' || process.arch !== 'x64') return undefined
  const addon = { exports: {} as { Resvg: new (svg: string, options: string) => Drawing } }
  try {
    process.dlopen(addon, shippedFile('assets', 'resvg.linux-x64-gnu.node'))
  } catch {
    // Alpine and other systems without glibc cannot load it.
    return undefined
  }
  return (svg, fontFiles, background) => {
    const options: ResvgRenderOptions = { font: { ...fontDefaults, fontFiles }, background, logLevel: 'off' }
    return new addon.exports.Resvg(svg, JSON.stringify(options))
  }
}

async function loadWasm(): Promise<Open> {
  const { initWasm, Resvg } = await import('@resvg/resvg-wasm')
  await initWasm(readFileSync(shippedFile('assets', 'resvg.wasm')))
  const fonts = new Map<string, Buffer>()
  return (svg, fontFiles, background) => {
    const fontBuffers = fontFiles.map((path) => remember(fonts, path, () => readFileSync(path)))
    return new Resvg(svg, { font: { ...fontDefaults, fontBuffers }, background })
  }
}

/** resvg: native on Linux x64, Wasm everywhere else. */
export const loadResvg = lazy(async (): Promise<Open> => loadNative() ?? loadWasm())
