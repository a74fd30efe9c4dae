import type { Element, Root } from 'hast'
import { element, placeOf, rewrite } from '../html/tree.js'
import type { DocumentContext } from './context.js'

export interface Stated {
  subject?: string | undefined
  preheader?: string | undefined
}

const forms: Record<string, string> = {
  subject: '#! subject',
  preheader: '#~ preview text',
  'linked image': '![src][href][alt]',
  sponsor: '~[text][href][src]',
}

/** Takes the subject and preheader out of the tree, makes the linked images, and moves each sponsor to both ends. */
export function applyLineTags(tree: Root, { origin, problems }: DocumentContext): Stated {
  const stated: Stated = {}
  const sponsors: Element[] = []
  rewrite(tree, (node) => {
    const { name = '', attributes = {}, typed } = node.data?.component ?? {}
    if (typed || !Object.hasOwn(forms, name)) return undefined
    const { position } = node
    const [empty] = Object.entries(attributes).find(([, value]) => !value.trim()) ?? []
    if (empty)
      problems.error(`The ${empty} of this ${name} is empty. Write it as ${forms[name]}.`, placeOf(node, origin))
    else if (name === 'subject' || name === 'preheader') stated[name] ??= attributes.text
    else if (name === 'sponsor') sponsors.push(node)
    else {
      const image = { ...element('img', { src: attributes.src, alt: attributes.alt }), position }
      return [element('p', { align: 'center' }, [{ ...element('a', { href: attributes.href }, [image]), position }])]
    }
    return []
  })
  tree.children = [...sponsors, ...tree.children, ...structuredClone(sponsors)]
  return stated
}
