import type { Nodes, Root } from 'mdast'
import { alertCall, alertKindOf } from './alert-kinds.js'
import { eachNode } from './walk.js'

type Container = Extract<Nodes, { type: 'containerDirective' }>

const looseOpening = /^([ \t>*+\d.)-]*)((:{3,})[ \t]*([a-z-]+)(?:[ \t]+(.*))?)$/gim
const respelledOpening = /:{3,}[a-z-]+(?:\[.*\])?\{respelled=(\d+)\}/g

/** VitePress's containers that only change how a web page shows their content. */
const wrappers = new Set(['code-group', 'raw', 'v-pre'])

const isKnown = (name: string) => Boolean(alertKindOf(name)) || name === 'details' || wrappers.has(name)

/** A bracket without its partner would end the directive's label, or leave it open. */
function asLabel(title: string): string {
  const isBalanced = /^(?:[^[\]]|\[[^[\]]*\])*$/.test(title)
  return title && `[${isBalanced ? title : title.replace(/(?<!\\)[[\]]/g, '\\$&')}]`
}

/**
 * Respells `::: tip Title` as the directive `:::tip[Title]`. Only the parser knows which of these lines are code, so
 * `restore` puts those back afterwards.
 */
export function respellAlerts(typed: string): { markdown: string; restore(tree: Root): void } {
  const originals: string[] = []
  const markdown = typed.replace(
    looseOpening,
    (line, indent: string, opening: string, colons: string, name: string, rest = '') => {
      if (!isKnown(name.toLowerCase())) return line
      const title = rest.trim().replace(/(?:^| )\{[\w .#="-]+\}$/, '')
      return `${indent}${colons}${name.toLowerCase()}${asLabel(title)}{respelled=${originals.push(opening) - 1}}`
    },
  )
  const restore = (tree: Root) =>
    eachNode(tree, (node) => {
      if (!('value' in node) || !node.value.includes('{respelled=')) return
      node.value = node.value.replace(respelledOpening, (found, index: string) => originals[Number(index)] ?? found)
    })
  return { markdown, restore }
}

/** Marks a directive that is a container of Docusaurus or VitePress, and returns whether it is one. */
export function markFencedAlert(node: Container): boolean {
  const name = node.name.toLowerCase()
  if (!isKnown(name)) return false
  const [first] = node.children
  let title = first?.type === 'paragraph' && first.data?.directiveLabel ? first : undefined
  if (!title && node.attributes?.title) {
    title = { type: 'paragraph', children: [{ type: 'text', value: node.attributes.title }] }
    node.children.unshift(title)
  }
  if (name === 'details') {
    node.data = { hName: 'details' }
    if (title) title.data = { hName: 'summary' }
  } else {
    node.data = wrappers.has(name) ? { hName: 'div' } : { hName: 'div', component: alertCall(name, Boolean(title)) }
  }
  return true
}
