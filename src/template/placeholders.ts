import { randomBytes } from 'node:crypto'
import { quote, refuse } from '../base/diagnostics.js'
import { formatBytes, limits } from '../base/limits.js'
import { isMapping } from '../base/mapping.js'
import { cleanText } from '../source/decode.js'

// Letters and digits alone, so that a placeholder is one plain word to Markdown, HTML, URLs and YAML alike.
const prefix = `zq${randomBytes(5).toString('hex')}n`
const placeholder = new RegExp(`${prefix}(\\d+)x`, 'g')
const opensWithPlaceholder = new RegExp(`^\\s*${prefix}`)
const onlyPlaceholder = new RegExp(`^${prefix}\\d+x$`)

/** Stands where a layout has `{{ content }}`. */
export const contentSlot = `slot${prefix.slice(2)}x`

export function refuseLongOutput(): never {
  return refuse(`The template's output is over the limit of ${formatBytes(limits.templateBytes)}. Shorten its loops.`)
}

export function hasPlaceholder(text: string): boolean {
  return text.includes(prefix)
}

/**
 * The values that a template printed. Its output holds a placeholder for each, and is parsed like that. The values
 * go in afterwards, so none can become markup, and messages that differ only in their values share one parse.
 */
export class Placeholders {
  private readonly values: string[] = []
  /** Results of `url_encode`, which must not be encoded again. */
  readonly encoded = new Set<string>()

  private length = 0

  /** Stores a value, and returns the placeholder that stands for it. */
  add(value: string): string {
    this.length += value.length
    if (this.length > limits.templateBytes) refuseLongOutput()
    return `${prefix}${this.values.push(cleanText(value)) - 1}x`
  }

  /** Replaces each placeholder with its value, passed through `encode`. */
  text(template: string, encode: (value: string, before: string) => string = (value) => value): string {
    if (!hasPlaceholder(template)) return template
    return template.replace(placeholder, (_, index: string, offset: number) =>
      encode(this.values[Number(index)] ?? '', template.slice(0, offset)),
    )
  }

  /**
   * Fills in a URL. A value at its start is taken as a whole URL. Any later value is percent-encoded, so that it cannot
   * add a query parameter or a fragment.
   */
  url(template: string): string {
    return this.text(template, (value, before) => {
      if (!before.trim()) return value.trim().replace(/[\s<>"]/g, encodeURIComponent)
      if (this.encoded.has(value)) return value
      const encoded = encodeURIComponent(Buffer.from(value).toString())
      if (/[?#]/.test(before)) return encoded
      return /^(mailto|tel):/i.test(before)
        ? encoded.replace('%40', '@').replace('%2B', '+')
        : encoded.replaceAll('%2F', '/')
    })
  }

  /**
   * Fills in a reference to an image or a data file. A value may be a whole web URL, or part of a file name in a path
   * that the author began. It can never choose the folder.
   */
  reference(template: string): string {
    if (!hasPlaceholder(template)) return template
    const filled = this.url(template)
    if (/^(https?:\/\/|data:image\/(png|jpeg|gif);)/i.test(filled)) return filled
    return this.text(template, (value) => {
      if (!opensWithPlaceholder.test(template) && !/[/\\]|^\.*$|\.\./.test(value)) return encodeURIComponent(value)
      return refuse(
        `The value ${quote(value)} cannot choose a file. Use an https: address, or write the folder yourself, as in charts/{{ id }}.png.`,
      )
    })
  }

  /** Fills in a style, without the characters by which a value could end the declaration or load a URL. */
  css(template: string): string {
    return this.text(template, (value) => value.replace(/[;{}"'\\<>!@]|\/\*|(?<!rgba?|hsla?)\(/gi, ''))
  }

  /** Fills parsed JSON. A value that stands alone may be a number or, as a chart's `values`, a list. */
  data(parsed: unknown, key = ''): unknown {
    if (Array.isArray(parsed)) return parsed.map((item) => this.data(item))
    if (isMapping(parsed))
      return Object.fromEntries(
        Object.entries(parsed).map(([name, value]) => [this.text(name), this.data(value, name)]),
      )
    if (typeof parsed !== 'string') return parsed
    const filled = key === 'url' ? this.reference(parsed) : this.text(parsed)
    if (!onlyPlaceholder.test(parsed)) return filled
    if (String(Number(filled)) === filled) return Number(filled)
    try {
      return key === 'values' ? JSON.parse(filled) : filled
    } catch {
      return filled
    }
  }
}
