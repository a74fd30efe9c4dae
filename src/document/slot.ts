import type { ElementContent, Parents } from 'hast'
import { isElement, text, textOf } from '../html/tree.js'
import { contentSlot } from '../template/placeholders.js'

/** Puts `content` where a layout has `{{ content }}`. Returns false if the layout has no such place. */
export function fillSlot(parent: Parents, content: ElementContent[]): boolean {
  const index = parent.children.findIndex((child) => textOf(child).includes(contentSlot))
  const holder = parent.children[index]
  if (holder?.type === 'text') {
    const [before = '', ...after] = holder.value.split(contentSlot)
    parent.children.splice(index, 1, text(before), ...content, text(after.join('')))
    return true
  }
  if (holder?.type !== 'element') return false
  if (isElement(holder, 'p') && textOf(holder).trim() === contentSlot) {
    parent.children.splice(index, 1, ...content)
    return true
  }
  // A paragraph cannot hold blocks, and a table around the whole content is there for layout.
  if (holder.tagName === 'p') holder.tagName = 'div'
  if (holder.tagName === 'table') holder.properties.role = 'presentation'
  return fillSlot(holder, content)
}
