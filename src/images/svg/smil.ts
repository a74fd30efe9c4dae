import type { Element } from 'hast'
import { attribute, findAll, rewrite } from '../../html/tree.js'

/** Applies the final value of each `<animate>`, `<animateTransform>` and `<set>`. One that loops or reverts is ignored. */
export function applySmilEndState(svg: Element): void {
  rewrite(svg, (node, parent) => {
    if (!/^(animate\w*|set)$/.test(node.tagName)) return undefined
    const id = attribute(node, 'href').slice(1)
    const target = id ? findAll(svg).find((candidate) => candidate.properties.id === id) : (parent as Element)
    const last =
      attribute(node, 'values')
        .split(';')
        .map((value) => value.trim())
        .findLast(Boolean) ?? attribute(node, 'to')
    const name = attribute(node, 'attributeName')
    const keepsEndState = attribute(node, 'fill') === 'freeze' || (node.tagName === 'set' && !node.properties.dur)
    const needsInteraction = /click|mouse|focus|indefinite/.test(attribute(node, 'begin'))
    if (!target || !last || !/^[a-z][\w-]*$/i.test(name) || !keepsEndState || needsInteraction) return []
    const before = attribute(node, 'additive') === 'sum' ? attribute(target, name) : ''
    target.properties[name] =
      node.tagName === 'animateTransform' ? `${before} ${attribute(node, 'type') || 'translate'}(${last})` : last
    return []
  })
}
