/** For each line of Markdown, whether it is prose: outside fenced code and HTML comments. It needs no parse. */
export function proseLines(lines: string[]): boolean[] {
  let closes: ((line: string) => boolean) | undefined
  return lines.map((line) => {
    if (closes) {
      if (closes(line)) closes = undefined
      return false
    }
    const fence = /^\s*(?:[-*+] +|\d+[.)] +)?(`{3,}(?!.*`)|~{3,})/.exec(line)?.[1]
    if (fence) closes = (later) => later.trim().startsWith(fence) && /^(`+|~+)$/.test(later.trim())
    else if (/^ {0,3}<!--/.test(line) && !line.includes('-->')) closes = (later) => later.includes('-->')
    return !closes
  })
}
