import { asciiAlphanumeric, markdownLineEnding, markdownLineEndingOrSpace } from 'micromark-util-character'
import type { Code, Construct, Extension, State, Tokenizer } from 'micromark-util-types'

const [dollar, backtick, backslash, openingBrace, openingParenthesis] = [36, 96, 92, 123, 40]

/**
 * Reads `$…$` and `$$…$$` by GitHub's rules, which leave prices alone, and yields a code span that holds the
 * source with its dollars. Left to Markdown, the formula would lose its `*`, `_` and `\\`.
 */
const tokenize: Tokenizer = function (effects, ok, nok) {
  const previous = this.previous
  let isBlock = false
  let isQuoted = false
  let last: Code = null

  const take = (code: Code, next: State): State => {
    effects.consume(code)
    last = code
    return next
  }
  const start: State = (code) => {
    if (previous !== null && previous !== openingParenthesis && !markdownLineEndingOrSpace(previous)) return nok(code)
    effects.enter('codeText')
    effects.enter('codeTextData')
    return take(code, opened)
  }
  const opened: State = (code) => {
    isBlock = code === dollar
    isQuoted = code === backtick
    return code === null || code === openingBrace || markdownLineEndingOrSpace(code) ? nok(code) : take(code, inside)
  }
  const inside: State = (code) => {
    if (code === null || (code === backtick && !isQuoted)) return nok(code)
    if (markdownLineEnding(code)) {
      if (!isBlock) return nok(code)
      effects.exit('codeTextData')
      return lineEnding(code)
    }
    if (code !== dollar || last === backslash) return take(code, inside)
    if (isBlock) return take(code, secondDollar)
    return markdownLineEndingOrSpace(last) ? nok(code) : take(code, closed)
  }
  const lineEnding: State = (code) => {
    effects.enter('lineEnding')
    effects.consume(code)
    effects.exit('lineEnding')
    return (next) => {
      if (next === null || markdownLineEnding(next)) return nok(next)
      effects.enter('codeTextData')
      return inside(next)
    }
  }
  const secondDollar: State = (code) => (code === dollar ? take(code, closed) : nok(code))
  const closed: State = (code) => {
    if (asciiAlphanumeric(code)) return nok(code)
    effects.exit('codeTextData')
    effects.exit('codeText')
    return ok(code)
  }
  return start
}

const math: Construct = { name: 'math', tokenize }

export const mathSyntax: Extension = { text: { [dollar]: math } }
