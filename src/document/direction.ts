import type { Root } from 'hast'
import { findAll, textOf } from '../html/tree.js'
import { headingNames } from './subject.js'

export type Direction = 'ltr' | 'rtl'

const rightToLeft = /[\u05d0-\u05ff\u0620-\u065f\u066e-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/

function firstLetterDirection(text: string): Direction | undefined {
  const letter = /\p{L}/u.exec(text)?.[0]
  return letter === undefined ? undefined : rightToLeft.test(letter) ? 'rtl' : 'ltr'
}

/** The direction of the locale's script or, with no locale, of most of the text. */
export function directionOf(locale: string | undefined, text: string): Direction {
  if (locale)
    return /^(Arab|Hebr|Thaa|Syrc|Nkoo|Adlm|Rohg)$/.test(new Intl.Locale(locale).maximize().script ?? '')
      ? 'rtl'
      : 'ltr'
  if (!rightToLeft.test(text)) return 'ltr'
  const letters = text.slice(0, 20_000).match(/\p{L}/gu) ?? []
  return letters.filter((letter) => rightToLeft.test(letter)).length * 2 > letters.length ? 'rtl' : 'ltr'
}

/** The direction of a block's text, if it differs from the mail's. */
export function ownDirection(text: string, direction: Direction): Direction | undefined {
  // In a right-to-left mail, a sentence may well open with a product's Latin name.
  const own = direction === 'rtl' && rightToLeft.test(text) ? 'rtl' : firstLetterDirection(text)
  return own === direction ? undefined : own
}

/** Sets `dir` on each block whose direction differs from the mail's. GitHub uses `dir="auto"`, which Outlook lacks. */
export function markBlockDirections(tree: Root, direction: Direction): void {
  if (direction === 'ltr' && !rightToLeft.test(textOf(tree))) return
  for (const node of findAll(tree, 'p', 'ul', 'ol', ...headingNames)) {
    if (node.properties.dir && node.properties.dir !== 'auto') continue
    node.properties.dir = ownDirection(textOf(node), direction)
  }
}

export function startSide(direction: Direction): 'left' | 'right' {
  return direction === 'rtl' ? 'right' : 'left'
}
