import { asNote, type Dialect, decoration, respell } from './dialect.js'

const relation =
  /^([\w\p{L}]+)(?:~\w+~)?\s*("[^"]*")?\s*(<\|--|<\|\.\.|\*--|o--|-->|--\*|--o(?!\w)|--\|>|\.\.>|\.\.\|>|<--|<\.\.|--)\s*("[^"]*")?\s*([\w\p{L}]+)(?:~\w+~)?\s*(:.+)?$/u

export const classes: Dialect = ([, ...typed]) => {
  const notes: string[] = []
  // A class with its members is one statement.
  const lines =
    typed
      .join('\n')
      .replace(/:::\w+/g, '')
      .match(/^class [^\n{]*\{[^}]*\}|.+/gm) ?? []
  return respell(
    'classDiagram',
    lines,
    [
      [/^note\s+(?:for\s+(?<about>\S+)\s+)?"(?<text>.*)"$/, asNote(notes)],
      [/^(class\s+[^\s[{]+)\s*\{(.*)\}$/s, '$1 {\n$2\n}'],
      [/^(class\s+[^\s[]+|namespace\s+\S+\s*\{|\})$/, '$&'],
      [/^(<<\w+>>)\s*(\S+)$/, 'class $2 {\n$1\n}'],
      [relation, '$1 $2 $3 $4 $5 $6'],
      [/^[\w\p{L}]+\s*:.+$/u, '$&'],
      [decoration, ''],
    ],
    notes,
  )
}
