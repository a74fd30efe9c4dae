import { remember } from '../../../base/memo.js'
import { type Rule as CascadeRule, cascade } from '../../../html/css/cascade.js'
import { parseStyle, type Style, splitOutside } from '../../../html/style.js'
import { expandFont } from '../../../images/svg/css/font-shorthand.js'
import { inheritText, initialText, type TextStyle } from '../../../images/svg/labels/text-style.js'
import type { DomElement } from './nodes.js'

interface Rule extends Pick<CascadeRule, 'declarations' | 'specificity'> {
  selector: string
  /** What the selector asks of the element itself. */
  tagName: string | undefined
  classes: string[]
}

/** Mermaid's stylesheet is mostly colours. Only the properties that change a size or a position are computed. */
const affectsLayout =
  /^(font|text-(anchor|align|transform)|line-height|white-space|display|margin|padding|(max-)?width|height|\w+-baseline)/

const presentationAttributes = [
  'font-family',
  'font-size',
  'font-weight',
  'font-style',
  'text-anchor',
  'dominant-baseline',
  'alignment-baseline',
  'display',
]

function specificityOf(selector: string): number {
  const count = (pattern: RegExp) => selector.match(pattern)?.length ?? 0
  return count(/#/g) * 1e6 + count(/[.[:]/g) * 1e3 + count(/(^|[\s>+~])[a-z]/gi)
}

/** Reads the CSS that Mermaid writes, which is flat and has no comments. */
function parseRules(sheet: string): Rule[] {
  return [...sheet.matchAll(/([^{}]+)\{([^{}]*)\}/g)].flatMap(([, selectors = '', body = '']) => {
    const declarations = [...parseStyle(body)]
      .filter(([property, value]) => affectsLayout.test(property) && !/undefined|NaN|var\(/.test(value))
      .map(([property, value]) => ({
        property,
        value: value.replace(/\s*!important$/, ''),
        important: value.endsWith('!important'),
      }))
    if (declarations.length === 0) return []
    return splitOutside(selectors, ',').map((selector) => {
      const subject = /[^\s>+~]*$/.exec(selector.replace(/\(.*\)|\[.*\]/g, ''))?.[0] ?? ''
      const [tagName, classes] = [/^\w+/.exec(subject)?.[0], subject.match(/(?<=\.)[\w-]+/g) ?? []]
      return { selector, tagName, classes, declarations, specificity: specificityOf(selector) }
    })
  })
}

function matches(node: DomElement, { selector, tagName, classes }: Rule): boolean {
  // linkedom compiles the selector on each call, so the cheap tests go first.
  if ((tagName && tagName !== node.localName) || !classes.every((name) => node.classList.contains(name))) return false
  try {
    return node.matches(selector)
  } catch {
    return false
  }
}

const rulesBySheet = new WeakMap<DomElement, Rule[]>()

/** The rules of the diagram that the element is in. A text that Mermaid measures outside the diagram gets none. */
function rulesFor(node: DomElement): Rule[] {
  let sheet: DomElement | undefined
  for (let outer: DomElement | null = node; outer; outer = outer.parentElement) {
    if (outer.localName === 'svg') sheet = outer.children.find(({ localName }) => localName === 'style') ?? sheet
  }
  return sheet ? remember(rulesBySheet, sheet, () => parseRules(sheet.textContent ?? '')) : []
}

const styles = new WeakMap<DomElement, { key: string; style: Style }>()

/** What the element's attributes, the stylesheet and its own style declare for it. */
export function declaredStyle(node: DomElement): Style {
  const attributes = presentationAttributes.flatMap((name): [string, string][] => {
    const value = node.getAttribute(name)
    return value ? [[name, String(value)]] : []
  })
  const own = (node.getAttribute('style') ?? '').replace(/[\w-]+\s*:\s*(undefined|null)\s*(;|$)/g, '')
  let key = `${attributes}|${own}`
  for (let outer: DomElement | null = node; outer; outer = outer.parentElement) key += `|${outer.getAttribute('class')}`
  const known = styles.get(node)
  if (known?.key === key) return known.style
  const rules = rulesFor(node).filter((rule) => matches(node, rule))
  const style = expandFont(cascade(rules, new Map(attributes), own))
  styles.set(node, { key, style })
  return style
}

export function inheritedValue(node: DomElement | null, property: string): string | undefined {
  return node ? (declaredStyle(node).get(property) ?? inheritedValue(node.parentElement, property)) : undefined
}

export function textStyleOf(node: DomElement | null): TextStyle {
  return node ? inheritText(textStyleOf(node.parentElement), declaredStyle(node)) : initialText
}

/** Stands in for `getComputedStyle`. */
export function computedStyle(node: DomElement) {
  const getPropertyValue = (property: string) => {
    if (property === 'font-size') return `${textStyleOf(node).size}px`
    return inheritedValue(node, property) ?? (/^(padding|border)/.test(property) ? '0px' : '')
  }
  return { getPropertyValue, fontSize: getPropertyValue('font-size'), textAnchor: getPropertyValue('text-anchor') }
}
