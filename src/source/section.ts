import { MissingInputError, quote, refuse } from '../base/diagnostics.js'
import { rankBySimilarity } from '../base/did-you-mean.js'
import { proseLines } from './prose-lines.js'

interface Heading {
  /** The index of its first line, and of the line after it. */
  start: number
  end: number
  level: number
  text: string
  /** The version that it is the heading of, and whether a word such as a package name comes before that. */
  version: string | undefined
  isPrefixed: boolean
}

const version = String.raw`v?(\d+(?:\.\d+)+(?:-[a-z\d][a-z\d.-]*|[a-z]+\d+)?(?:\+[a-z\d.-]+)?)(?![\w.]*\w)`
/** Matches a version's heading: "1.2.1", "Version 1.2.1" or "pkg@1.2.1", but not "Upgrading from 1.2.1". */
const versionHeading = new RegExp(
  String.raw`^((?:\S+ ){0,2}?(?:\S*[@/]|\S*-(?=v))?)(?<!\b(?:from|to|since|in|for|with|of|on) )${version}`,
  'i',
)
const definition = /^ {0,3}\[([^\]]+)\]:/

function plain(markdown: string): string {
  return markdown
    .slice(0, 500)
    .replace(/\]\([^)]*\)|\]\[[^\]]*\]|<[^>]*>|[[\]*`\\]/g, '')
    .replace(/\s+/g, ' ')
    .trim()
}

function headingsOf(lines: string[], isProse: boolean[]): Heading[] {
  return lines.flatMap((line, start) => {
    if (!isProse[start]) return []
    const [, hashes, title = line] = /^ {0,3}(#{1,6})(?:[ \t]+|$)(.*)/.exec(line) ?? []
    const underline =
      !hashes && /^ {0,3}[^\s>*+-]/.test(line) && !lines[start - 1]?.trim()
        ? /^ {0,3}(=+|-+)\s*$/.exec(lines[start + 1] ?? '')?.[1]
        : undefined
    if (!hashes && !underline) return []
    const text = plain(title).replace(/ #+$/, '')
    const [, prefix, number] = versionHeading.exec(text) ?? []
    const level = hashes?.length ?? (underline?.startsWith('=') ? 1 : 2)
    return {
      start,
      end: start + (hashes ? 1 : 2),
      level,
      text,
      version: number?.toLowerCase(),
      isPrefixed: /\p{L}/u.test(prefix ?? ''),
    }
  })
}

function findHeading(headings: Heading[], typed: string): Heading | undefined {
  const wanted = plain(typed).replace(/^#+ /, '').toLowerCase()
  const number = new RegExp(String.raw`^(?:\S*[@/]|\S*-(?=v))?${version}$`, 'i').exec(wanted)?.[1]
  const startsWithIt = ({ text }: Heading) =>
    text.toLowerCase().startsWith(wanted) && /^($|:| [-–—(])/.test(text.slice(wanted.length))
  const sameVersion = headings.filter((heading) => number && heading.version === number)
  return (
    headings.find(({ text }) => text.toLowerCase() === wanted) ??
    headings.find(startsWithIt) ??
    sameVersion.find(({ isPrefixed }) => !isPrefixed) ??
    sameVersion[0]
  )
}

/**
 * Whether the heading `next` ends `section`. Levels alone do not tell in a changelog: release tools give minor versions
 * `#`, patches `##` or `###`, and their own subheadings `###`.
 */
function endsSection(section: Heading, next: Heading): boolean {
  if (!section.version) return next.level <= section.level
  const isRelease =
    next.version && (next.level <= section.level || (!next.isPrefixed && next.version.split('.').length > 2))
  return Boolean(isRelease) || next.level < section.level || (next.level === section.level && section.level < 3)
}

/** The link and footnote definitions that `part` uses, from wherever the file keeps them. */
function definitionsFor(part: string, lines: string[], isOutside: (index: number) => boolean): string[] {
  const used = new Set(Array.from(part.matchAll(/\[([^\][]+)\]/g), ([, label = '']) => label.toLowerCase()))
  return lines.flatMap((line, index) => {
    if (!isOutside(index) || !used.has(definition.exec(line)?.[1]?.toLowerCase() ?? '')) return []
    let end = index + 1
    while (/^\s+\S/.test(lines[end] ?? '') && !definition.test(lines[end] ?? '')) end++
    return lines.slice(index, end)
  })
}

/** Cuts one section out by its lines, so that a changelog of any length is never parsed whole. */
export function pickSection(markdown: string, typed: string, file: string): { body: string; firstLine: number } {
  const lines = markdown.split('\n')
  const isProse = proseLines(lines)
  const headings = headingsOf(lines, isProse)
  const heading = findHeading(headings, typed)
  if (!heading) {
    const byName = new Map(headings.toReversed().map(({ text, version: number }) => [number ?? text, text]))
    const nearest = rankBySimilarity(typed.replace(/^v(?=\d)/i, ''), [...byName.keys()].reverse())
      .slice(0, 5)
      .map(({ name }) => quote(byName.get(name) ?? name))
    refuse(
      `No heading matches the section ${quote(typed)}. ${nearest.length > 0 ? `The nearest are ${nearest.join(', ')}.` : 'The source has no headings.'}`,
      { file },
    )
  }
  const end = headings.find((next) => next.start > heading.start && endsSection(heading, next))?.start ?? lines.length
  if (lines.slice(heading.end, end).every((line) => !line.trim() || definition.test(line))) {
    throw new MissingInputError(
      `The section ${quote(typed)} is empty, and a blank message is never sent. Write its entries.`,
      {
        file,
        line: heading.start + 1,
      },
    )
  }
  const part = lines.slice(heading.start, end).join('\n')
  const definitions = definitionsFor(
    part,
    lines,
    (index) => Boolean(isProse[index]) && (index < heading.start || index >= end),
  )
  return {
    body: [part, ...definitions.map((line) => (definition.test(line) ? `\n${line}` : line))].join('\n'),
    firstLine: heading.start + 1,
  }
}
