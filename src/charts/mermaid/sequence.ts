import { asNote, type Dialect, decoration, respell } from './dialect.js'

export const sequence: Dialect = ([, ...lines]) => {
  const notes: string[] = []
  /** For each open block, whether it is drawn. */
  const blocks: boolean[] = []
  const open = (isDrawn: boolean, line: string) => (blocks.push(isDrawn) && isDrawn ? line : '')
  let isNumbered = false
  let messages = 0
  return respell(
    'sequenceDiagram',
    lines,
    [
      [
        /^(?<from>[^\s:<>]+?)\s*(?<arrow>--?(?:>>?|[)x]))\s*(?<to>[+-]?\s*[^\s:]+)\s*:\s*(?<text>.*)$/,
        ({ groups: { from, arrow, to, text } = {} }) => {
          messages++
          return `${from} ${arrow} ${to?.replace(/\s/g, '')}: ${isNumbered ? `${messages}. ` : ''}${text || '\u200b'}`
        },
      ],
      // A note ahead of the first message is not drawn.
      [
        /^note\s+(?:left of|right of|over)\s+(?<about>[^:]+):\s*(?<text>.+)$/i,
        (match) => (messages > 0 ? match[0] : asNote(notes)(match)),
      ],
      [/^(?:create\s+)?((?:participant|actor)\s+\S+(?:\s+as\s+.+)?)$/, '$1'],
      [/^(loop|alt|opt|par|critical|break)\b.*/, ([line]) => open(true, line)],
      [/^(rect|box)\b/, () => open(false, '')],
      [/^(else|and)\b/, '$&'],
      [/^option\b/, 'else'],
      [/^end$/, () => (blocks.pop() ? 'end' : '')],
      [
        /^autonumber$/,
        () => {
          isNumbered = true
          return ''
        },
      ],
      [/^(activate|deactivate|destroy)\s/, ''],
      [decoration, ''],
    ],
    notes,
  )
}
