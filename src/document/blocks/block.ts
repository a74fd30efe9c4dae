import { quote, refuse } from '../../base/diagnostics.js'
import { didYouMean } from '../../base/did-you-mean.js'
import { isMapping, type Mapping } from '../../base/mapping.js'
import type { AttributeKind } from '../components/attributes.js'

/** One object of a block layout. Each method refuses a bad value with a message that gives its JSON path. */
export class Block {
  readonly path: string
  private readonly fields: Mapping

  constructor(value: unknown, fallbackPath: string) {
    this.fields = isMapping(value) ? value : refuse(`At ${fallbackPath}: this must be an object. Check its braces.`)
    this.path = String(this.fields.$path ?? fallbackPath)
  }

  get keys(): string[] {
    return Object.keys(this.fields).filter((key) => key !== '$path')
  }

  has(key: string): boolean {
    return this.fields[key] !== undefined && this.fields[key] !== null
  }

  fail(key: string, problem: string): never {
    return refuse(`At ${this.path}.${key}: ${problem}`)
  }

  /** A string or number, or a list of them as lines. */
  lines(key: string): string[] {
    const lines = [this.fields[key] ?? this.fail(key, 'this is missing. Add it.')].flat()
    return lines.every((line) => typeof line !== 'object')
      ? lines.map(String)
      : this.fail(key, 'this must be text, or a list of lines. Put it in quotes.')
  }

  text(key: string): string {
    return this.lines(key).join(' ')
  }

  optional(key: string, kind: AttributeKind): string | undefined {
    if (!this.has(key)) return undefined
    return (
      kind.read(this.text(key).trim()) ??
      this.fail(key, `${quote(this.text(key))} is not understood. Use ${kind.expected}.`)
    )
  }

  type(allowed: string[]): string {
    const type = this.text('type')
    return allowed.includes(type)
      ? type
      : this.fail('type', `${quote(type)} is not allowed here.${didYouMean(type, allowed)} Use ${allowed.join(', ')}.`)
  }

  child(key: string): Block {
    return new Block(this.fields[key] ?? this.fail(key, 'this is missing. Add it.'), `${this.path}.${key}`)
  }

  /** The objects under a key, which may also be a single one. */
  list(key: string): Block[] {
    return [this.fields[key] ?? []].flat().map((item, index) => new Block(item, `${this.path}.${key}[${index}]`))
  }
}
