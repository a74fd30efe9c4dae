const hidden = '***'

/** A shorter cell would match our own words and counts. It is still hidden wherever a message quotes it. */
const minCellLength = 3

const escapeForPattern = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')

/**
 * Keeps a private list out of a public log. A template can change a cell before a message shows it, so besides the
 * cells themselves this hides every address, and every quotation and path that the author did not write.
 */
export class ListRedactor {
  private readonly cells = new Set<string>()

  /** `publicText` is what the author wrote: the options and the source. */
  constructor(private publicText: string) {}

  hide(cells: Iterable<string>): void {
    for (const cell of cells) {
      // A server's reply may name only the domain of an address.
      for (const part of [cell, ...cell.split('\n'), /@([^\s>,;]+)/.exec(cell)?.[1] ?? ''])
        this.cells.add(part.trim().toLowerCase())
    }
  }

  /** Column names are no secret: templates and messages use them. */
  allow(columns: string[]): void {
    for (const column of columns) this.cells.delete(column.toLowerCase())
    this.publicText += `\n${columns.join('\n')}`
  }

  redact(message: string): string {
    const isPublic = (text: string) => this.publicText.includes(text) && !this.cells.has(text.toLowerCase())
    let text = message
      .replace(/"((?:\\"|[^"\n])*)"/g, (quoted, inner: string) => (isPublic(inner) ? quoted : `"${hidden}"`))
      .replace(/[^\s<>"(]{0,200}(@|%40)[^\s<>",;)]*[^\s<>",;.:)]/g, hidden)
      .replace(/(?<=^|\s)[^\s"/]{0,200}\/[^\s"]*[^\s".,:]/g, (path) => (isPublic(path) ? path : hidden))
    const lowerCase = text.toLowerCase()
    const found = [...this.cells].filter((cell) => cell.length >= minCellLength && lowerCase.includes(cell))
    for (const cell of found.sort((a, b) => b.length - a.length))
      text = text.replace(new RegExp(`(?<![\\p{L}\\p{N}])${escapeForPattern(cell)}(?![\\p{L}\\p{N}])`, 'giu'), hidden)
    return text
  }
}
