import type { Element, ElementContent } from 'hast'
import { element, findAll, text, textOf } from '../../document/tree.js'
import type { Font } from '../fonts/sfnt.js'
import { invisible, type Typecase } from '../fonts/typecase.js'
import { eachInheriting, type Inherited } from './inherit.js'

export function isBoldWeight(weight = ''): boolean {
  return /^bold/i.test(weight) || Number(weight) >= 600
}

export function transformCase(value: string, transform: string | undefined): string {
  if (transform === 'uppercase') return value.toUpperCase()
  if (transform === 'capitalize') return value.replace(/(?<![\p{L}'’])\p{L}/gu, (letter) => letter.toUpperCase())
  return transform === 'lowercase' ? value.toLowerCase() : value
}

/** Cuts a text into runs by the font that has its characters. One that no font has becomes a box. */
function runsOf(value: string, preferred: Font, typecase: Typecase): ElementContent[] {
  const runs: { font: Font; value: string }[] = []
  for (const character of value.replace(/[\ufe0e\ufe0f]/g, '')) {
    const last = runs.at(-1)
    const found = invisible.test(character) ? (last?.font ?? preferred) : typecase.fontWith(character, preferred)
    if (!found) typecase.missing.add(character)
    const [font, shown] = found ? [found, character] : [typecase.fontWith('□', preferred) ?? preferred, '□']
    if (last?.font === font) last.value += shown
    else runs.push({ font, value: shown })
  }
  return runs.map(({ font, value: run }) => {
    typecase.used.add(font)
    return font === preferred ? text(run) : element('tspan', { 'font-family': `'${font.family}'` }, [run])
  })
}

function setFont(node: Element, values: Inherited, typecase: Typecase): void {
  const request = {
    families: values['font-family'] ?? '',
    isBold: isBoldWeight(values['font-weight']),
    isItalic: /italic|oblique/.test(values['font-style'] ?? ''),
  }
  const font = typecase.fontFor(request)
  typecase.used.add(font)
  Object.assign(node.properties, {
    'font-family': `'${font.family}'`,
    'font-weight': request.isBold ? 'bold' : 'normal',
    'font-style': request.isItalic && !font.isBold ? 'italic' : 'normal',
    // A browser lets a group set the baseline of the texts in it; resvg does not.
    'dominant-baseline': values['dominant-baseline'],
  })
  if (/^(pre|break-spaces)/.test(values['white-space'] ?? '')) node.properties['xml:space'] = 'preserve'
  node.children = node.children.flatMap((child) =>
    child.type === 'text' ? runsOf(transformCase(child.value, values['text-transform']), font, typecase) : [child],
  )
}

/** resvg drops a whole text if its fonts disagree on the number of glyphs, as they do over a ligature. */
function breakLigatures(line: Element): void {
  const parts = [line, ...findAll(line)]
  if (parts.length === 1 || !/f[fil]/.test(textOf(line))) return
  for (const child of parts.flatMap((part) => part.children))
    if (child.type === 'text') child.value = child.value.replace(/f(?=[fil])/g, 'f\u200c')
}

/** Names a font that is really there on every text, and notes the files that the picture needs. */
export function assignFonts(svg: Element, typecase: Typecase): void {
  const names = ['font-family', 'font-weight', 'font-style', 'dominant-baseline', 'text-transform', 'white-space']
  eachInheriting(svg, names, (node, values) => {
    const holdsText =
      /^(text|tspan|textPath)$/.test(node.tagName) ||
      (node.tagName === 'a' && node.children.some((child) => child.type === 'text' && child.value.trim()))
    if (holdsText) setFont(node, values, typecase)
  })
  for (const line of findAll(svg, 'text')) breakLigatures(line)
}
