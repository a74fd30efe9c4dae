/** Lines of plain text that are shown in the same way. */
export interface Passage {
  /** Prose wraps. Aligned lines need a fixed-width font, and must not wrap. */
  kind: 'prose' | 'aligned' | 'blank'
  lines: string[]
}

/** A tab or several spaces between words. Two spaces after a sentence are only a habit of typing. */
const columnGap = /\S(?: *\t| {3})\s*\S|[^\s.!?] {2}\S/
/** Rules, borders, dot leaders, and the marks that a compiler puts under a mistake. */
const drawing = /[-=_*#~+]{4}|\.{5}|-[+|]-|[\u2500-\u259f]|^[\s|]*[~^]*\^[~^]*\s*$/

/** In characters. A shorter line fits a phone, so it has no need to wrap. */
const shortLine = 40

const isBlank = (line: string) => line.trim() === ''
const withoutUrls = (line: string) => line.replace(/https?:\/\/\S+/g, 'URL')

/** How many columns hold this character in both lines, after their indentation. */
function sharedColumns(line: string, other: string, character: string): number {
  const [start, end] = [Math.max(line.search(/\S/), other.search(/\S/)), line.trimEnd().length]
  let count = 0
  for (let column = start; column < end; column++)
    if (line[column] === character && other[column] === character) count++
  return count
}

/** Whether a line and the next have the same columns although one space or bar parts them, as in `ls -l`. */
function linesUp(line: string, next: string | undefined): boolean {
  if (next === undefined) return false
  if (sharedColumns(line, next, '|') > 0) return true
  const shared = sharedColumns(line, next, ' ')
  return shared >= 4 && shared >= 0.8 * (line.trim().split(' ').length - 1) && /\d/.test(line) && !isSentence(line)
}

/** Whether a line is mostly words, and long enough to need wrapping. */
function isSentence(line: string): boolean {
  const shown = withoutUrls(line).trim()
  return line.length > shortLine && (shown.match(/[\p{L}\p{M} ]/gu)?.length ?? 0) > 0.85 * shown.length
}

/** Splits a paragraph into its aligned output, if it has any, and the prose before, within and after that. */
function splitParagraph(lines: string[]): Passage[] {
  const isDrawn = lines.map((line) => drawing.test(withoutUrls(line)))
  const hasColumns = lines.map(
    (line, index) =>
      // One stray double space in a sentence makes no table, unless the line next to it has a gap too.
      (columnGap.test(line) &&
        (!isSentence(line) ||
          /\S(\t| {3})/.test(line) ||
          [lines[index - 1], lines[index + 1]].some((other) => other && columnGap.test(other)))) ||
      linesUp(line, lines[index + 1]) ||
      linesUp(line, lines[index - 1]),
  )
  const isAligned = lines.map((line, index) => hasColumns[index] || (isDrawn[index] && !isSentence(line)))
  const [first, last] = [isAligned.indexOf(true), isAligned.lastIndexOf(true)]
  if (first < 0) return [{ kind: 'prose', lines }]
  return lines.map((line, index) => {
    const isMarkedBelow = isDrawn[index + 1] && lines[index + 1]?.includes('^')
    const isIntroduction = index < first && /^\S.*:$/.test(line)
    const isOutside = index < first || index > last
    const isProse = isIntroduction || (isOutside && !isMarkedBelow && isSentence(line))
    return { kind: isProse ? 'prose' : 'aligned', lines: [line] }
  })
}

/** Joins neighbours of one kind. Blank lines between aligned ones join them too, so that a report scrolls as one. */
function append(passages: Passage[], { kind, lines }: Passage): void {
  const bridges = kind === 'aligned' && passages.at(-1)?.kind === 'blank' && passages.at(-2)?.kind === 'aligned'
  const added = bridges ? [...(passages.pop()?.lines ?? []), ...lines] : lines
  const previous = passages.at(-1)
  if (previous?.kind !== kind) passages.push({ kind, lines: added })
  else for (const line of added) previous.lines.push(line)
}

/** Sorts every line of a text into prose, aligned output and blank lines. */
export function passagesOf(text: string): Passage[] {
  const passages: Passage[] = []
  let paragraph: string[] = []
  const endParagraph = () => {
    if (paragraph.length > 0) for (const passage of splitParagraph(paragraph)) append(passages, passage)
    paragraph = []
  }
  for (const line of text.split('\n')) {
    if (isBlank(line)) {
      endParagraph()
      append(passages, { kind: 'blank', lines: [line] })
    } else {
      paragraph.push(line)
    }
  }
  endParagraph()
  return passages
}
