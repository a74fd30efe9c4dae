import { htmlTagNames } from 'html-tag-names'
import type { DomDocument, DomElement } from './nodes.js'

/** These go with their content. Any other tag that is not allowed leaves its content behind. */
const dropped = /^(script|style|iframe|object|embed|template|noscript|title|video|audio|link|meta|base)$/
const htmlTags = new Set(htmlTagNames)

function clean(parent: DomElement): void {
  for (const node of [...parent.children]) {
    clean(node)
    if (dropped.test(node.localName)) node.remove()
    else if (!htmlTags.has(node.localName) && !node.closest('svg, math')) node.replaceWith(...node.childNodes)
  }
}

/**
 * Stands in for DOMPurify, which needs a fuller DOM, so that a label shows the same text as in a browser.
 * It is no guard for HTML: what it returns must only ever become a picture.
 */
export function sanitiseLabel(label: string, document: DomDocument): string {
  if (!label.includes('<')) return label
  const holder = document.createElement('div')
  holder.innerHTML = label
  clean(holder)
  return holder.innerHTML
}
