import type { Element, ElementContent } from 'hast'
import { element, findAll, text, textOf } from '../../html/tree.js'
import { type FontSet, invisible } from '../fonts/font-set.js'
import type { Font } from '../fonts/sfnt.js'
import { type Inherited, visitWithInherited } from './inherit.js'

export function isBoldWeight(weight = ''): boolean {
  return /^bold/i.test(weight) || Number(weight) >= 600
}

export function transformCase(value: string, transform: string | undefined): string {
  if (transform === 'uppercase') return value.toUpperCase()
  if (transform === 'capitalize') return value.replace(/(?<![\p{L}'’])\p{L}/gu, (letter) => letter.toUpperCase())
  return transform === 'lowercase' ? value.toLowerCase() : value
}

/** Cuts a text into runs by the font that has its characters. One that no font has becomes a box. */
function runsOf(value: string, preferred: Font, fontSet: FontSet): ElementContent[] {
  const runs: { font: Font; value: string }[] = []
  for (const character of value.replace(/[\ufe0e\ufe0f]/g, '')) {
    const last = runs.at(-1)
    const found = invisible.test(character) ? (last?.font ?? preferred) : fontSet.fontWith(character, preferred)
    if (!found) fontSet.missing.add(character)
    const [font, shown] = found ? [found, character] : [fontSet.fontWith('□', preferred) ?? preferred, '□']
    if (last?.font === font) last.value += shown
    else runs.push({ font, value: shown })
  }
  return runs.map(({ font, value: run }) => {
    fontSet.used.add(font)
    return font === preferred ? text(run) : element('tspan', { 'font-family': `'${font.family}'` }, [run])
  })
}

function setFont(node: Element, values: Inherited, fontSet: FontSet): void {
  const request = {
    families: values['font-family'] ?? '',
    isBold: isBoldWeight(values['font-weight']),
    isItalic: /italic|oblique/.test(values['font-style'] ?? ''),
  }
  const font = fontSet.fontFor(request)
  fontSet.used.add(font)
  Object.assign(node.properties, {
    'font-family': `'${font.family}'`,
    'font-weight': request.isBold ? 'bold' : 'normal',
    'font-style': request.isItalic && !font.isBold ? 'italic' : 'normal',
    // A browser lets a group set the baseline of the texts in it; resvg does not.
    'dominant-baseline': values['dominant-baseline'],
  })
  if (/^(pre|break-spaces)/.test(values['white-space'] ?? '')) node.properties['xml:space'] = 'preserve'
  node.children = node.children.flatMap((child) =>
    child.type === 'text' ? runsOf(transformCase(child.value, values['text-transform']), font, fontSet) : [child],
  )
}

/** resvg drops a whole text if its fonts disagree on the number of glyphs, as they do over a ligature. */
function breakLigatures(line: Element): void {
  const parts = [line, ...findAll(line)]
  if (parts.length === 1 || !/f[fil]/.test(textOf(line))) return
  for (const child of parts.flatMap((part) => part.children))
    if (child.type === 'text') child.value = child.value.replace(/f(?=[fil])/g, 'f\u200c')
}

/** Sets the font-family of every text to an available font, and records in `fontSet` which fonts are used. */
export function assignFonts(svg: Element, fontSet: FontSet): void {
  const names = ['font-family', 'font-weight', 'font-style', 'dominant-baseline', 'text-transform', 'white-space']
  visitWithInherited(svg, names, (node, values) => {
    const holdsText =
      /^(text|tspan|textPath)$/.test(node.tagName) ||
      (node.tagName === 'a' && node.children.some((child) => child.type === 'text' && child.value.trim()))
    if (holdsText) setFont(node, values, fontSet)
  })
  for (const line of findAll(svg, 'text')) breakLigatures(line)
}
