import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'

const { resolve } = createRequire(import.meta.url)
const binaries = {
  jpeg: 'jpeg/codec/enc/mozjpeg_enc',
  webp: 'webp/codec/enc/webp_enc_simd',
  avif: 'avif/codec/enc/avif_enc',
}

/** A JPEG, WebP or AVIF whose pixels are `colourAt(x, y)`. */
export async function encode(type, width, height, colourAt) {
  const codec = await import(`@jsquash/${type}/encode.js`)
  await codec.init(await WebAssembly.compile(readFileSync(resolve(`@jsquash/${binaries[type]}.wasm`))))
  const data = new Uint8ClampedArray(width * height * 4)
  for (let index = 0; index < width * height; index++)
    data.set(colourAt(index % width, Math.floor(index / width)), index * 4)
  return Buffer.from(await codec.default({ data, width, height }, {}))
}

export async function decodeJpeg(bytes) {
  const codec = await import('@jsquash/jpeg/decode.js')
  await codec.init(await WebAssembly.compile(readFileSync(resolve('@jsquash/jpeg/codec/dec/mozjpeg_dec.wasm'))))
  return codec.default(bytes)
}
