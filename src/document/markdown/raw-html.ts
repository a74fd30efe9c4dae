import { htmlTagNames } from 'html-tag-names'
import type { Html, Parents, Root, RootContent } from 'mdast'
import { unclosedCommentLine } from '../unclosed-comment.js'
import { eachNode } from './walk.js'

const known = new Set(htmlTagNames)
const endTagOptional = new Set(
  'a area br col dd dt embed hr img input li link meta p source td th tr track wbr'.split(' '),
)
/** If one of these is never closed, an HTML parser takes the rest of the document as its content. */
const mustBeClosed = new Set('iframe noembed noframes object select template textarea title video audio xmp'.split(' '))
const blockParents = new Set(['root', 'blockquote', 'listItem', 'footnoteDefinition', 'containerDirective'])

/** The Markdown parser has already found the tag; this only reads its name. */
function tagOf({ value }: Html): { name: string; isEnd: boolean; isBare: boolean } | undefined {
  const [, slash, name, rest = ''] = /^\s*<(\/?)([a-z][a-z\d-]*)(.?)/is.exec(value) ?? []
  return name ? { name, isEnd: slash === '/', isBare: rest === '>' } : undefined
}

/** Joins an `<svg>` that Markdown cut up at its blank or indented lines. */
export function joinInlineSvg(tree: Root, markdown: string): void {
  const joined: RootContent[] = []
  let coveredUpTo = 0
  for (const block of tree.children) {
    const start = block.position?.start.offset ?? 0
    const end = block.position?.end.offset ?? 0
    const previous = joined.at(-1)
    if (start < coveredUpTo && previous?.type === 'html') {
      previous.value = markdown.slice(previous.position?.start.offset, end)
      continue
    }
    const opens =
      block.type === 'html'
        ? block.value.lastIndexOf('<svg')
        : /^<svg\s/.test(markdown.slice(start, start + 5))
          ? 0
          : -1
    const closing = opens < 0 ? -1 : markdown.indexOf('</svg>', start + opens)
    if (closing > end) coveredUpTo = closing
    const isWhole = closing > end || (closing >= 0 && closing + '</svg>'.length === end)
    joined.push(isWhole ? { type: 'html', value: markdown.slice(start, end), position: block.position } : block)
  }
  tree.children = joined
}

/** Keeps `List<String>` and `<your name>` as typed. An HTML parser would drop them, or all that follows them. */
export function keepStrayTags(tree: Root, markdown: string, report: (tag: string, line: number) => void): void {
  const ended = new Set(Array.from(markdown.toLowerCase().matchAll(/<\/([a-z][a-z\d-]*)/g), ([, name]) => name))
  let foreignDepth = 0
  eachNode(tree, (node, parent?: Parents) => {
    const tag = node.type === 'html' && tagOf(node)
    if (node.type !== 'html' || !tag || !parent) return
    const name = tag.name.toLowerCase()
    const isInline = !blockParents.has(parent.type)
    if (isInline && (name === 'svg' || name === 'math') && ended.has(name)) foreignDepth += tag.isEnd ? -1 : 1
    if (foreignDepth > 0 || tag.isEnd) return
    const isTypeName = tag.isBare && /^[A-Z]([a-z]|$)/.test(tag.name) && !/^(br|hr)$/.test(name)
    const isClosed = ended.has(name) && (!isTypeName || markdown.includes(`</${tag.name}>`))
    const isAlone = isInline || /^\s*<[^<>]*>\s*$/.test(node.value)
    const isStray =
      !isClosed &&
      isAlone &&
      (!known.has(name) ||
        (isInline && (isTypeName || (tag.isBare && (!endTagOptional.has(name) || name === 'source')))))
    if (isStray || (isInline && !isClosed && /^(script|style|plaintext)$/.test(name))) {
      report(node.value, node.position?.start.line ?? 1)
      Object.assign(node, { type: 'text' })
    } else if (mustBeClosed.has(name) && !isClosed) {
      node.value += `</${name}>`
    }
  })
}

/** The line of the first comment that nothing after it closes. */
export function findUnclosedComment(tree: Root, markdown: string, file: string): number | undefined {
  const lastClosing = markdown.lastIndexOf('-->')
  let found: number | undefined
  eachNode(tree, (node) => {
    if (found || node.type !== 'html' || !node.position || (node.position.end.offset ?? 0) <= lastClosing) return
    const line = unclosedCommentLine(node.value, file)
    if (line) found = node.position.start.line + line - 1
  })
  return found
}
