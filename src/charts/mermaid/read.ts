import type { Element } from 'hast'
import { quote } from '../../base/diagnostics.js'
import { entryOf } from '../../base/mapping.js'
import { withTimeLimit } from '../../base/time-limit.js'
import type { DocumentContext } from '../../document/context.js'
import { indent } from '../../document/text/blocks.js'
import { alignRows } from '../../document/text/table.js'
import { placeOf, textOf } from '../../html/tree.js'
import type { ParsedChart } from '../kind.js'
import { classes } from './classes.js'
import { type Dialect, type NotUnderstood, shieldValue, unshield } from './dialect.js'
import type { MermaidSpec } from './draw.js'
import { entities } from './entities.js'
import { flowchart } from './flowchart.js'
import { readPie } from './pie.js'
import { sequence } from './sequence.js'
import { state } from './state.js'
import { xychart } from './xychart.js'

const types: Record<string, { name: string; dialect?: Dialect }> = {
  graph: { name: 'Flowchart', dialect: flowchart },
  flowchart: { name: 'Flowchart', dialect: flowchart },
  sequenceDiagram: { name: 'Sequence diagram', dialect: sequence },
  stateDiagram: { name: 'State diagram', dialect: state },
  classDiagram: { name: 'Class diagram', dialect: classes },
  erDiagram: { name: 'Entity-relationship diagram', dialect: entities },
  xychart: { name: 'Chart', dialect: xychart },
  pie: { name: 'Pie chart' },
}

function stated(text: string, keyword: string): string | undefined {
  const value = new RegExp(String.raw`^[ \t]*${keyword}[ \t]*["']?(.*?)["']?[ \t]*$`, 'm').exec(text)?.[1]
  return value && unshield(value)
}

/** Reads a `mermaid` fence. One that cannot be drawn gets a warning, and stays a code block. */
export function read(
  fence: Element,
  { problems, origin, placeholders }: DocumentContext,
): ParsedChart<MermaidSpec> | undefined {
  const source = placeholders?.text(textOf(fence), shieldValue) ?? textOf(fence)
  const [, frontMatter = '', body = ''] = /^\s*(?:---\n(.*?)\n---\s*\n)?(.*)$/s.exec(source) ?? []
  const lines = body
    .replace(/%%\{.*?\}%%/gs, '')
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line && !/^(%%|acc(Title|Descr)\s*:)/.test(line))
  const keyword = /^[a-z]\w*/i.exec(lines[0] ?? '')?.[0] ?? ''
  const type = entryOf(types, keyword)
  const staysCode = (reason: string) =>
    void problems.warn(
      `This diagram is shown as code: ${reason}, or export it as an SVG file and show that.`,
      placeOf(fence, origin),
    )
  const giveUp = ({ line }: NotUnderstood) => staysCode(`${quote(line)} cannot be drawn. Write it another way`)
  if (!type) return staysCode(`Mermaid's ${quote(keyword)} type is not drawn. Use another`)

  const outerTitle = stated(frontMatter, 'title:')
  const title = outerTitle ?? stated(body, String.raw`(?:pie\s+(?:showData\s+)?)?title:?\s`) ?? ''
  const alt = stated(body, 'accDescr:') ?? stated(body, 'accTitle:') ?? (title ? `${type.name}: ${title}` : type.name)
  if (!type.dialect) {
    const pie = readPie(lines, title)
    if ('line' in pie) return giveUp(pie)
    const rows = pie.slices.map(({ label, value }) => [
      { value: label, align: '' },
      { value: String(value), align: 'right' },
    ])
    return { name: 'The pie chart', spec: { source }, alt, text: alignRows(rows, false) }
  }
  const { dialect } = type
  const respelled = withTimeLimit('This diagram', source.length * 10, {}, () => dialect(lines))
  if ('line' in respelled) return giveUp(respelled)
  return {
    name: 'The mermaid chart',
    spec: { source },
    fallbackCode: unshield(source),
    alt,
    text: indent(unshield(lines.slice(1).join('\n')), '    '),
    heading: keyword === 'xychart' ? outerTitle : title,
    notes: respelled.notes.map((note) => unshield(note)),
  }
}
