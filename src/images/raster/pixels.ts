import { crc32, deflateSync } from 'node:zlib'

/** Four bytes a pixel: red, green, blue and alpha. */
export interface Pixels {
  data: Uint8Array | Uint8ClampedArray
  width: number
  height: number
}

function asUint32({ data }: Pixels): Uint32Array {
  const aligned = data.byteOffset % 4 === 0 ? data : new Uint8Array(data)
  return new Uint32Array(aligned.buffer, aligned.byteOffset, aligned.length / 4)
}

export function isOneColour(pixels: Pixels): boolean {
  const all = asUint32(pixels)
  for (let index = 1; index < all.length; index++) if (all[index] !== all[0]) return false
  return true
}

export function isOpaque({ data }: Pixels): boolean {
  for (let index = 3; index < data.length; index += 4) if (data[index] !== 255) return false
  return true
}

/** Scales down by averaging, a row at a time: a general resampler holds a photo as floats, four times its size. */
export function downscale({ data, width, height }: Pixels, newWidth: number): Pixels {
  const newHeight = Math.max(1, Math.round((height * newWidth) / width))
  const result = new Uint8ClampedArray(newWidth * newHeight * 4)
  const [scaleX, scaleY] = [width / newWidth, height / newHeight]
  const overlap = (index: number, from: number, span: number) =>
    Math.min(index + 1, from + span) - Math.max(index, from)
  for (let target = 0; target < newWidth * newHeight; target++) {
    const [left, top] = [(target % newWidth) * scaleX, Math.floor(target / newWidth) * scaleY]
    let [red, green, blue, alpha] = [0, 0, 0, 0]
    for (let y = Math.floor(top); y < Math.min(top + scaleY, height); y++) {
      const rowShare = overlap(y, top, scaleY)
      for (let x = Math.floor(left); x < Math.min(left + scaleX, width); x++) {
        const at = (y * width + x) * 4
        const weight = rowShare * overlap(x, left, scaleX) * (data[at + 3] ?? 0)
        red += weight * (data[at] ?? 0)
        green += weight * (data[at + 1] ?? 0)
        blue += weight * (data[at + 2] ?? 0)
        alpha += weight
      }
    }
    result.set([red / alpha, green / alpha, blue / alpha, alpha / (scaleX * scaleY)], target * 4)
  }
  return { data: result, width: newWidth, height: newHeight }
}

function chunk(name: string, content: Buffer): Buffer {
  const framed = Buffer.concat([Buffer.alloc(4), Buffer.from(name), content, Buffer.alloc(4)])
  framed.writeUInt32BE(content.length)
  framed.writeUInt32BE(crc32(framed.subarray(4, -4)), framed.length - 4)
  return framed
}

function pngFile({ width, height }: Pixels, channels: 3 | 4, compressedRows: Buffer): Buffer {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, channels === 3 ? 2 : 6, 0, 0, 0])
  header.writeUInt32BE(width)
  header.writeUInt32BE(height, 4)
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', header),
    chunk('IDAT', compressedRows),
    chunk('IEND', Buffer.alloc(0)),
  ])
}

/** Encodes with zlib, which packs a screenshot far tighter than the codecs' own fast setting. */
export function encodePng(pixels: Pixels): Buffer {
  const { data, width, height } = pixels
  const channels = isOpaque(pixels) ? 3 : 4
  const rows = Buffer.alloc((width * channels + 1) * height)
  for (let y = 0, to = 0; y < height; y++) {
    // Filter 2: each byte is stored as its difference from the one above.
    rows[to++] = 2
    for (let from = y * width * 4; from < (y + 1) * width * 4; from++) {
      if (channels === 4 || from % 4 !== 3) rows[to++] = (data[from] ?? 0) - (y ? (data[from - width * 4] ?? 0) : 0)
    }
  }
  return pngFile(pixels, channels, deflateSync(rows))
}

/** Reused for each picture, since a new one would hold megabytes until the next garbage collection. */
let rowBuffer = Buffer.alloc(0)

/** Encodes with no filter and light compression. That suits the flat colours of a chart, but not a photo. */
export function encodePngQuickly(pixels: Pixels): Buffer {
  const { data, width, height } = pixels
  const rowBytes = width * 4
  const size = (rowBytes + 1) * height
  if (rowBuffer.length < size) rowBuffer = Buffer.alloc(size)
  for (let y = 0, to = 0; y < height; y++, to += rowBytes + 1) {
    // Filter 0: the row is stored as it is.
    rowBuffer[to] = 0
    rowBuffer.set(data.subarray(y * rowBytes, (y + 1) * rowBytes), to + 1)
  }
  return pngFile(pixels, 4, deflateSync(rowBuffer.subarray(0, size), { level: 3 }))
}
