import { decodeHTMLStrict } from 'entities/decode'
import { entryOf } from '../../base/mapping.js'
import { remember } from '../../base/memo.js'
import { type Dialect, shield } from './dialect.js'

const identifier = String.raw`[\p{L}\p{N}_]+(?:[-./](?![-.])[\p{L}\p{N}_]+)*`
const brackets = [
  ['(((', ')))'],
  ['([', '])'],
  ['((', '))'],
  ['[[', ']]'],
  ['[(', ')]'],
  ['[/', '\\]'],
  ['[\\', '/]'],
  ['[/', '/]'],
  ['[\\', '\\]'],
  ['{{', '}}'],
  ['>', ']'],
  ['[', ']'],
  ['(', ')'],
  ['{', '}'],
] as const
const literal = (text: string) => text.replace(/./g, '\\$&')
const shapes = brackets.map(([open, close]) => ({
  pattern: new RegExp(String.raw`^ ?${literal(open)}\s*("[^"]*"|[^"\][]*?)\s*${literal(close)}`),
  // There is no parallelogram to draw.
  frame: open === '[/' && close === '/]' ? '[ ]' : open === '[\\' && close === '\\]' ? '[ ]' : `${open} ${close}`,
}))
const namedShapes: Record<string, string> = {
  rounded: '( )',
  stadium: '([ ])',
  circle: '(( ))',
  cyl: '[( )]',
  database: '[( )]',
  diam: '{ }',
  diamond: '{ }',
  decision: '{ }',
  hex: '{{ }}',
}

const nodeName = new RegExp(`^${identifier}`, 'u')
const plainLink =
  /^(?<back>[<ox](?=[-=]))?(?<stroke>-{2,}(?=[->ox])-?|={2,}(?=[=>ox])=?|-\.+-|~{3,})(?<head>[>ox](?<!\w(?=\w)))?\s*(?:\|(?<label>"[^"]*"|[^|]*)\|)?/
const labelledLink =
  /^(?<back><)?(?<stroke>--|==|-\.)\s*(?<label>"[^"]*"|.+?)\s*(?:-{2,}|={2,}|\.+-)(?<head>[>ox](?<!\w(?=\w)))?/

function labelText(typed: string): string {
  const bare = typed
    .replace(/^"`?|`?"$/g, '')
    .replace(/\bfa[bsr]?:fa-[\w-]+\s*/g, '')
    .replaceAll('\n', '<br>')
  return (
    shield(
      decodeHTMLStrict(
        bare.replace(/#(\d*)([a-z]*);/g, (_, code: string, name: string) => (code ? `&#${code};` : `&${name};`)),
      ),
    ) || ' '
  )
}

/** Splits at line ends and semicolons, but not inside quotes, brackets or an entity such as `#quot;`. */
function statementsOf(lines: string[]): string[] {
  const statements = lines.join('\n').match(/(?:"[^"]*"|\[[^\]"\n]*\]|\|[^|"\n]*\||[^;\n])+/g) ?? []
  return statements.map((statement) => statement.trim()).filter(Boolean)
}

/** The nodes of a chart. The renderer takes only ASCII names, and only the shape of a node's first mention. */
class Nodes {
  private readonly names = new Map<string, string>()
  readonly definitions = new Map<string, string>()

  nameFor(typed: string): string {
    return remember(this.names, typed, () => {
      if (/^\w+$/.test(typed) && typed !== 'end') return typed
      const name = `node_${this.names.size}`
      this.definitions.set(name, `[${typed}]`)
      return name
    })
  }

  /** Reads the node at the start of `text`, and returns its name and what follows it. */
  read(text: string): { name: string; suffix: string; rest: string } | undefined {
    const typed = nodeName.exec(text)?.[0]
    if (!typed) return undefined
    const name = this.nameFor(typed)
    let rest = text.slice(typed.length)
    const [attributes] = /^@\{(?:"[^"]*"|[^}])*\}/.exec(rest) ?? []
    const shape = shapes.find(({ pattern }) => pattern.test(rest))
    const [drawn = attributes ?? '', label = /label:\s*("[^"]*"|[^,}]+)/.exec(drawn)?.[1] ?? typed] =
      shape?.pattern.exec(rest) ?? []
    const frame = shape?.frame ?? entryOf(namedShapes, /shape:\s*([\w-]+)/.exec(drawn)?.[1] ?? '') ?? '[ ]'
    if (drawn)
      this.definitions.set(
        name,
        frame.replace(' ', () => labelText(label)),
      )
    rest = rest.slice(drawn.length)
    const suffix = /^:::\w+(-\w+)*/.exec(rest)?.[0] ?? ''
    return { name, suffix, rest: rest.slice(suffix.length).trimStart() }
  }
}

function readLink(text: string): { link: string; rest: string } | undefined {
  const match = /^&/.exec(text) ?? plainLink.exec(text) ?? labelledLink.exec(text)
  if (!match) return undefined
  const rest = text.slice(match[0].length).trimStart()
  if (!match.groups) return { link: '&', rest }
  const { back, stroke = '', head, label } = match.groups
  // An invisible link only steers the layout, so its ends merely stand side by side.
  if (stroke.startsWith('~')) return { link: '\n', rest }
  const [arrow, line] = stroke.includes('.')
    ? ['-.->', '-.-']
    : stroke.startsWith('=')
      ? ['==>', '===']
      : ['-->', '---']
  return { link: `${back ? '<' : ''}${head ? arrow : line}${label ? `|${labelText(label)}|` : ''}`, rest }
}

type Piece = string | { name: string; suffix: string }

function readChain(statement: string, nodes: Nodes): Piece[] | undefined {
  const pieces: Piece[] = []
  for (let node = nodes.read(statement); node; ) {
    pieces.push(node)
    if (!node.rest) return pieces
    const link = readLink(node.rest)
    if (link) pieces.push(link.link)
    node = link && nodes.read(link.rest)
  }
  return undefined
}

export const flowchart: Dialect = (lines) => {
  const [header = '', ...statements] = statementsOf(lines)
  const [, direction = 'TD', extra] = /^\S+(?:\s+(TD|TB|LR|RL|BT)\b)?(.*)$/i.exec(header) ?? []
  if (extra || statements.length === 0) return { line: header }
  const nodes = new Nodes()
  const chains: Piece[][] = []
  for (const statement of statements.filter((candidate) => !/^click\s/.test(candidate))) {
    const [, group, title] = /^subgraph\s+([^\s["]*)\s*\[(.*)\]$/.exec(statement) ?? []
    const isKeyword = /^(end$|(subgraph|direction|classDef|class|style|linkStyle)\s)/.test(statement)
    const chain = title
      ? [`subgraph ${nodes.nameFor(group ?? title)} [${labelText(title)}]`]
      : isKeyword
        ? [statement.replace(/^(subgraph\s+)"(.*)"$/, '$1$2')]
        : readChain(statement, nodes)
    if (!chain) return { line: statement }
    chains.push(chain)
  }
  const spell = (piece: Piece) =>
    typeof piece === 'string' ? piece : `${piece.name}${nodes.definitions.get(piece.name) ?? ''}${piece.suffix}`
  return { lines: [`flowchart ${direction}`, ...chains.map((chain) => chain.map(spell).join(' '))], notes: [] }
}
