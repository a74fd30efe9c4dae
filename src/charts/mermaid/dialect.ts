/**
 * beautiful-mermaid reads a narrow spelling of Mermaid and skips the rest without a word: it draws `A-->B` as one
 * box. A dialect respells every line for it, or says that it cannot, so that no diagram is sent incomplete.
 */
export type Dialect = (lines: string[]) => Respelled | NotUnderstood

export interface Respelled {
  lines: string[]
  /** Notes that cannot be drawn, and stand under the picture instead. */
  notes: string[]
}

export interface NotUnderstood {
  line: string
}

/** A pattern, and what to make of a line that matches it: a replacement pattern or a function, or '' to drop it. */
export type Rule = [RegExp, string | ((match: RegExpExecArray) => string)]

export const decoration =
  /^(classDef|class\s+[\w, -]+\s+\w+$|cssClass|style|linkStyle|click|callback|links?\s|title\b|direction|hide empty)/

export function respell(
  header: string,
  lines: string[],
  rules: Rule[],
  notes: string[] = [],
): Respelled | NotUnderstood {
  const respelled = [header]
  for (const line of lines) {
    const [pattern, result] = rules.find(([candidate]) => candidate.test(line)) ?? []
    const match = pattern?.exec(line)
    if (!pattern || !match || result === undefined) return { line }
    respelled.push(typeof result === 'string' ? result && line.replace(pattern, result) : result(match))
  }
  return { lines: respelled.filter(Boolean), notes }
}

/** A rule's result that moves a line's text under the picture. Groups: `about` and `text`. */
export function asNote(notes: string[]): (match: RegExpExecArray) => string {
  return ({ groups }) => {
    notes.push([groups?.about?.trim(), groups?.text?.replace(/<br\s*\/?>|\\n/g, ' ')].filter(Boolean).join(': '))
    return ''
  }
}

const privateUse = 0xe000

/** Hides the characters that would end a label early. */
export function shield(label: string, signs = /[[\](){}|"]/g): string {
  return label.replace(signs, (character) => String.fromCharCode(privateUse + character.charCodeAt(0)))
}

/** A template's value, made unable to end a label, a statement or a line. */
export function shieldValue(value: string): string {
  return shield(value.replace(/\s+/g, ' '), /[[\](){}|"<>;&#:`*]|%(?=%)|[-=~](?=[-=~.])|,(?! )/g)
}

export function unshield(shielded: string, spell = (code: number) => String.fromCharCode(code)): string {
  return shielded.replace(/[\ue022-\ue07e]/g, (character) => spell(character.charCodeAt(0) - privateUse))
}
