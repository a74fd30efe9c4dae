import { isUtf8 } from 'node:buffer'
import { utf16Order } from '../source/decode.js'

/** The charset that the bytes show. Legacy code pages look alike, and a wrong label is worse than none. */
function charsetOf(content: Buffer): string | undefined {
  const start = content.toString('hex', 0, 4)
  if (start === 'fffe0000' || start === '0000feff') return 'utf-32'
  // RFC 2781: a label that names the byte order is only for text with no byte order mark.
  if (/^(fffe|feff)/.test(start)) return 'utf-16'
  const order = utf16Order(content)
  if (order) return order
  // This one uses only seven bits, so it would pass for UTF-8.
  if (content.includes('\x1b$B')) return 'iso-2022-jp'
  return isUtf8(content) ? 'utf-8' : undefined
}

/** The Content-Type parameters of a text attachment. */
export function textParameters(contentType: string, content: Buffer): Record<string, string> {
  if (!/^text\//i.test(contentType)) return {}
  const charset = charsetOf(content)
  // RFC 6047: an invitation's parameter must repeat its METHOD, and a calendar with none is no invitation.
  const method = /^text\/calendar$/i.test(contentType)
    ? /^METHOD:([a-z-]{1,40})[ \t]*$/im.exec(content.toString('latin1'))?.[1]?.toUpperCase()
    : undefined
  return { ...(charset && { charset }), ...(method && { method }) }
}
