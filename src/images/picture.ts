import { createHash } from 'node:crypto'
import type { Element } from 'hast'
import { backgroundColour, pixels, styleOf } from '../html/style.js'
import { attribute } from '../html/tree.js'

export interface Size {
  width: number
  height: number
}

/** The size that an `<img>` asks for and the width available to it, in CSS pixels. */
export interface Fit {
  width: number | undefined
  height: number | undefined
  maxWidth: number
  /** The background colour to draw an SVG on. */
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
  /** The file or URL that it was made from. */
  source: string
  contentType: string
  content: Buffer
  /** The attachment that this part stands for, which is then not sent a second time. */
  replaces?: object
}

export function fitOf(image: Element, maxWidth: number): Fit {
  const style = styleOf(image)
  const length = (name: string, percentBase: number) =>
    pixels(style.get(name), percentBase) || pixels(attribute(image, name), percentBase) || undefined
  return {
    width: length('width', maxWidth),
    height: length('height', 0),
    maxWidth: Math.min(maxWidth, pixels(style.get('max-width'), maxWidth) || maxWidth),
    background: backgroundColour(style),
  }
}

/** The size to show: as asked for, else natural; never wider than `maxWidth`, and always in proportion. */
export function displaySize(natural: Size, fit: Fit): Size {
  const ratio = natural.width / natural.height
  const width = Math.min(fit.width ?? (fit.height ? fit.height * ratio : natural.width), fit.maxWidth)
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
