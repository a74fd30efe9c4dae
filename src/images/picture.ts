import { createHash } from 'node:crypto'
import type { Element } from 'hast'
import { backgroundColour, pixels, styleOf } from '../html/style.js'
import { attribute } from '../html/tree.js'

export interface Size {
  width: number
  height: number
}

/** What an `<img>` asks for, in CSS pixels, and the room that it has. */
export interface Fit {
  width: number | undefined
  height: number | undefined
  room: number
  /** What an SVG is drawn on. */
  background?: string | undefined
}

/** An image in a format that every mail client shows, with the size to show it at. */
export interface Picture extends Size {
  type: 'png' | 'jpeg' | 'gif'
  content: Buffer
  isTransparent?: boolean
  warnings: string[]
}

export interface InlineImage {
  /** The Content-ID, without angle brackets. */
  cid: string
  filename: string
  /** The file or address that it was made from. */
  source: string
  contentType: string
  content: Buffer
}

export function fitOf(image: Element, room: number): Fit {
  const style = styleOf(image)
  const length = (name: string, whole: number) =>
    pixels(style.get(name), whole) || pixels(attribute(image, name), whole) || undefined
  return {
    width: length('width', room),
    height: length('height', 0),
    room: Math.min(room, pixels(style.get('max-width'), room) || room),
    background: backgroundColour(style),
  }
}

/** The size to show: as asked for, else natural; never wider than the room, and always in proportion. */
export function displaySize(natural: Size, fit: Fit): Size {
  const ratio = natural.width / natural.height
  const width = Math.min(fit.width ?? (fit.height ? fit.height * ratio : natural.width), fit.room)
  return { width: Math.max(1, Math.round(width)), height: Math.max(1, Math.round(width / ratio)) }
}

export function toInlineImage({ content, type }: Picture, name: string): InlineImage {
  const digest = createHash('sha256').update(content).digest('hex').slice(0, 16)
  const stem = name
    .replace(/^.*\/|\.\w+$/g, '')
    .replace(/[^\w-]+/g, '-')
    .replace(/^-|-$/g, '')
    .slice(0, 40)
  const filename = `${stem || 'image'}-${digest.slice(0, 6)}.${type === 'jpeg' ? 'jpg' : type}`
  return { cid: `${digest}@inkpost`, filename, source: name, contentType: `image/${type}`, content }
}
