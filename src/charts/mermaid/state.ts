import { asNote, type Dialect, decoration, respell } from './dialect.js'

const name = String.raw`[\w\p{L}]+`
const end = String.raw`(\[\*\]|[\w\p{L}-]+?)`
const pattern = (source: string) => new RegExp(`^${source}$`, 'u')

export const state: Dialect = ([, ...typed]) => {
  const notes: string[] = []
  const joined = typed
    .join('\n')
    .replace(
      /^(note [^:\n]+)\n(.*?)\nend note$/gms,
      (_, start: string, text: string) => `${start}: ${text.replaceAll('\n', ' ')}`,
    )
  const lines = joined.split('\n').map((line) => line.replace(/:::\w+|;$/g, ''))
  return respell(
    'stateDiagram-v2',
    lines,
    [
      [/^note\s+(?:left|right) of\s+(?<about>[^:]+):\s*(?<text>.+)$/, asNote(notes)],
      [pattern(String.raw`${end}\s*-->\s*${end}(\s*:.+)?`), '$1 --> $2$3'],
      [
        pattern(
          String.raw`(direction \w\w|\}|state\s+("[^"]+"\s+as\s+)?${name}\s*\{|state\s+"[^"]+"\s+as\s+${name}|${name}\s*:.+)`,
        ),
        '$&',
      ],
      [pattern(String.raw`(?:state\s+)?(${name})(?:\s*<<\w+>>)?`), 'state "$1" as $1'],
      [/^--$/, ''],
      [decoration, ''],
    ],
    notes,
  )
}
