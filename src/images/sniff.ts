export type ImageType = 'png' | 'jpeg' | 'gif' | 'webp' | 'avif' | 'svg'

/** Names the type from the bytes: a file's extension and a server's Content-Type are often wrong. */
export function sniff(bytes: Buffer): ImageType | undefined {
  const head = bytes.toString('latin1', 0, 64)
  if (head.startsWith('\x89PNG\r\n\x1a\n')) return 'png'
  if (head.startsWith('\xff\xd8\xff')) return 'jpeg'
  if (/^GIF8[79]a/.test(head)) return 'gif'
  if (head.startsWith('RIFF') && head.startsWith('WEBP', 8)) return 'webp'
  if (head.startsWith('ftyp', 4) && /avi[fs]/.test(head)) return 'avif'
  // Without its zero bytes, UTF-16 reads as ASCII.
  const opening = bytes.toString('latin1', 0, 16_384).replaceAll('\0', '')
  const firstTag = /<([a-z][\w:.-]*)/i.exec(opening.replace(/<!--.*?(-->|$)/gs, ''))?.[1]
  return firstTag && /(^|:)svg$/i.test(firstTag) ? 'svg' : undefined
}
