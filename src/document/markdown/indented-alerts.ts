import type { Blockquote } from 'mdast'
import { markdownLineEnding, markdownSpace } from 'micromark-util-character'
import type { Code, Construct, State, Token, Tokenizer } from 'micromark-util-types'
import type { Processor } from 'unified'
import type { ComponentCall } from '../element-data.js'
import { alertCall, alertKindOf } from './alert-kinds.js'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    indentedAlert: 'indentedAlert'
    indentedAlertMarker: 'indentedAlertMarker'
    indentedAlertTitle: 'indentedAlertTitle'
    indentedAlertIndent: 'indentedAlertIndent'
  }
}

const indentWidth = 4
const marker = String.raw`(?:!!!|\?\?\?\+?) ?([\w-]+)`
const quotedTitle = new RegExp(String.raw`^(${marker}(?: +[\w-]+)* +["'])(.*)["']$`)
const bareTitle = new RegExp(`^(${marker}(?: inline(?: end)?$)?:? *)(.*)$`)

/** Reads an opening line. A line that only shouts, such as "!!! Important news !!!", is none. */
function readOpening(line: string): { name: string; titleStart: number; titleLength: number } | undefined {
  const quoted = quotedTitle.exec(line)
  const [, before, name = '', title = ''] = quoted ?? bareTitle.exec(line) ?? []
  const isOpening = quoted || (alertKindOf(name) && (!title || (/^[a-z]/.test(name) && !/[!?]{3}$/.test(title))))
  return before && isOpening ? { name, titleStart: before.length, titleLength: title.length } : undefined
}

const calls = new WeakMap<Token, ComponentCall>()

const isLineEnd = (code: Code) => code === null || markdownLineEnding(code)

const tokenizeOpening: Tokenizer = (effects, ok, nok) => {
  let line = ''
  const lookAhead: Construct = {
    partial: true,
    tokenize(ahead, done) {
      const inside: State = (code) => {
        if (isLineEnd(code)) {
          ahead.exit('indentedAlertMarker')
          return done(code)
        }
        // The codes below zero stand for a tab.
        line += code && code > 0 ? String.fromCharCode(code) : ' '
        ahead.consume(code)
        return inside
      }
      return (code) => {
        ahead.enter('indentedAlertMarker')
        return inside(code)
      }
    },
  }
  const consume = (count: number, next: State): State => {
    let left = count
    const step: State = (code) => {
      if (left-- === 0) return next(code)
      effects.consume(code)
      return step
    }
    return step
  }
  const markerOf =
    (count: number, next: State): State =>
    (code) => {
      if (count === 0) return next(code)
      effects.enter('indentedAlertMarker')
      return consume(count, (after) => {
        effects.exit('indentedAlertMarker')
        return next(after)
      })(code)
    }
  const titleOf =
    (count: number, next: State): State =>
    (code) => {
      if (count === 0) return next(code)
      effects.enter('indentedAlertTitle')
      effects.enter('chunkText', { contentType: 'text' })
      return consume(count, (after) => {
        effects.exit('chunkText')
        effects.exit('indentedAlertTitle')
        return next(after)
      })(code)
    }
  const start: State = (code) => {
    const opening = readOpening(line.trimEnd())
    if (!opening) return nok(code)
    const { name, titleStart, titleLength } = opening
    calls.set(effects.enter('indentedAlert', { _container: true }), alertCall(name, titleLength > 0))
    const rest = markerOf(line.length - titleStart - titleLength, ok)
    return markerOf(titleStart, titleOf(titleLength, rest))(code)
  }
  return effects.check(lookAhead, start, nok)
}

/** A line belongs to the alert if it is blank or indented. */
const tokenizeContinuation: Tokenizer = (effects, ok, nok) => {
  let width = 0
  const inside: State = (code) => {
    if (width < indentWidth && markdownSpace(code)) {
      if (width++ === 0) effects.enter('indentedAlertIndent')
      effects.consume(code)
      return inside
    }
    if (width > 0) effects.exit('indentedAlertIndent')
    return width === indentWidth || isLineEnd(code) ? ok(code) : nok(code)
  }
  return inside
}

const construct: Construct = {
  name: 'indentedAlert',
  tokenize: tokenizeOpening,
  continuation: { tokenize: tokenizeContinuation },
  exit(effects) {
    effects.exit('indentedAlert')
  },
}

/** A remark plugin for the alerts of MkDocs: `!!! note "Title"` or `??? note`, above indented blocks. */
export function indentedAlerts(this: Processor): void {
  const data = this.data()
  data.micromarkExtensions?.push({ document: { ['!'.charCodeAt(0)]: construct, ['?'.charCodeAt(0)]: construct } })
  data.fromMarkdownExtensions?.push({
    enter: {
      indentedAlert(token) {
        const node: Blockquote = { type: 'blockquote', children: [], data: { component: calls.get(token) } }
        this.enter(node, token)
      },
      indentedAlertTitle(token) {
        this.enter({ type: 'paragraph', children: [] }, token)
      },
    },
    exit: {
      indentedAlert(token) {
        this.exit(token)
      },
      indentedAlertTitle(token) {
        this.exit(token)
      },
    },
  })
}
