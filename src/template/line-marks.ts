// Loops and conditions move lines. So each line gets a mark with its number, between private-use characters, before
// rendering. The marks in the output then let a diagnostic name the line of the source.
const mark = /\ue100(\d+)\ue101/g

/** Marks each line where its text begins. `isSafe` tells the offsets that lie outside Liquid's own tags. */
export function markLines(template: string, firstLine: number, isSafe: (offset: number) => boolean): string {
  let line = firstLine - 1
  return template.replace(/(?<=^|\n)[ \t]*/g, (indent, offset: number) => {
    line++
    const start = offset + indent.length
    return start < template.length && template[start] !== '\n' && isSafe(start)
      ? `${indent}\ue100${line}\ue101`
      : indent
  })
}

export function withoutMarks(rendered: string): string {
  return rendered.replace(mark, '')
}

export function readMarks(rendered: string): { text: string; lineMap: (line: number) => number } {
  let latest = 1
  const sources = rendered.split('\n').map((line) => {
    const numbers = Array.from(line.matchAll(mark), ([, number]) => Number(number))
    latest = numbers.at(-1) ?? latest
    return numbers[0] ?? latest
  })
  return { text: withoutMarks(rendered), lineMap: (line) => sources[line - 1] ?? latest }
}
