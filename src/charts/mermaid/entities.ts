import { type Dialect, decoration, respell } from './dialect.js'

export const entities: Dialect = ([, ...typed]) => {
  // An entity with its attributes is one statement.
  const lines = typed.join('\n').match(/^[\w\p{L}-]+\s*\{[^}]*\}|.+/gmu) ?? []
  return respell('erDiagram', lines, [
    [/^([\w\p{L}-]+)\s*(?:\{(.*)\})?$/su, '$1 {\n$2\n}'],
    // The renderer knows "zero or more" only as it is written on the right.
    [
      /^([\w\p{L}-]+?)\s*([|}][|o])(--|\.\.)([|o][|{])\s*([\w\p{L}-]+)\s*:\s*(.+)$/u,
      ([, from, left, line, right, to, label]) =>
        `${from} ${left === '}o' ? 'o{' : left}${line}${right} ${to} : ${label}`,
    ],
    [decoration, ''],
  ])
}
