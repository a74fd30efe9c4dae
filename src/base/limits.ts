const megabyte = 1_000_000

/** Every bound on input, each well above what people really bring. */
export const limits = {
  textFileBytes: 20 * megabyte,
  imageBytes: 25 * megabyte,
  /** Pixels of a PNG drawn from an SVG. A larger picture is drawn at less than twice its size. */
  rasterPixels: 16_000_000,
  /** Width or height of an SVG, in CSS pixels. */
  svgSide: 100_000,
  rasterSeconds: 8,
  /** Encoded bytes of HTML past which Gmail clips a message. This one is a warning. */
  gmailClipBytes: 100_000,
} as const

export function formatBytes(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`
  if (bytes < megabyte) return `${Math.round(bytes / 1000)} kB`
  const [divisor, unit] = bytes < 1000 * megabyte ? [megabyte, 'MB'] : [1000 * megabyte, 'GB']
  return `${Number((bytes / divisor).toFixed(1))} ${unit}`
}
