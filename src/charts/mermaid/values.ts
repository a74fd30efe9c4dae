import type { Element } from 'hast'
import { findAll } from '../../html/tree.js'

// While Mermaid works, a sign in a template's value is a private-use character, which has no meaning in any diagram.
// Mermaid's own entities, such as `#34;`, would not do: some types of diagram show them as typed.
const privateUse = 0xf700
/** A Sankey diagram takes only ASCII, so there a sign is its code between two marks. */
const asciiMark = 'zQz'
const escaped = new RegExp(`[\uf720-\uf7b6]|${asciiMark}(\\d{2,3})${asciiMark}`, 'g')

const syntax = new RegExp(
  [
    /[[\](){}|"'<>;&#:`*~\\]/,
    // Mermaid's inner form of an entity.
    /(?<=ﬂ)°|¶/,
    // Arrows, comments and formulas take two signs.
    /[-=](?=[-=.])|%(?=%)|\$(?=\$)/,
    // At the edge of a label, these change a node's shape, or join with the sign before them.
    /^[/%]|\/$/,
    // Emphasis. An underscore inside a word stays, as the word may be an ID.
    /\b_|_\b/,
    // With a space after it, a comma may part the numbers of a series.
    /,(?! )/,
    // Mermaid takes any line that holds these words for a statement.
    /(?<=direction) (?=TB|TD|BT|LR|RL)/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
)

/** In a Gantt chart, a timeline and others, a line starts with a label, unless it starts with one of these. */
const keyword =
  /^(title|section|acc(Title|Descr)|click|call|href|style|class(Def)?|(date|axis)Format|tickInterval|(in|ex)cludes|todayMarker|week(day|end)|topAxis|gantt|journey|timeline|mindmap|kanban)\b/i

function escapeCharacter(character: string, isAsciiOnly: boolean): string {
  const code = character.charCodeAt(0)
  return isAsciiOnly ? `${asciiMark}${code}${asciiMark}` : String.fromCharCode(privateUse + code)
}

/** A template's value, made unable to end a label, a statement or a line. `before` is the fence up to the value. */
export function escapeValue(value: string, before: string): string {
  const text = value.replace(/\s+/g, ' ')
  const line = before.slice(before.lastIndexOf('\n') + 1)
  // Mermaid rejects an empty label.
  if (!text) return /["[({|]$/.test(line) ? ' ' : ''
  const isTaskTime = /^\d[\d:./TZ +-]*$/.test(text) && line.includes(':') && /^\s*gantt\b/m.test(before)
  const isColour = /^#[\da-f]{3,8}$/i.test(text) && /\b(fill|stroke|color): ?$/.test(line)
  if (isTaskTime || isColour) return text
  const isSankey = /^\s*sankey(-beta)?\s*$/m.test(before)
  const hide = (character: string) => escapeCharacter(character, isSankey)
  const safe = text.replace(syntax, hide).replace(/,/g, (comma) => (isSankey ? hide(comma) : comma))
  return !line.trim() && keyword.test(safe.trim()) ? safe.replace(/\w/, hide) : safe
}

export function unescapeValues(text: string): string {
  return text.replace(escaped, (found, code?: string) =>
    String.fromCharCode(code ? Number(code) : found.charCodeAt(0) - privateUse),
  )
}

/** Puts the signs back in the text of a drawn diagram. Styles and attributes never get them. */
export function unescapeLabels(svg: Element): void {
  for (const { tagName, children } of findAll(svg)) {
    if (tagName === 'style') continue
    for (const child of children) if (child.type === 'text') child.value = unescapeValues(child.value)
  }
}
