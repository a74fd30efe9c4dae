import { decodeHTMLStrict } from 'entities/decode'
import type { Element, ElementContent } from 'hast'
import { type DefaultTreeAdapterMap, parseFragment } from 'parse5'
import { messageOf, refuse } from '../../base/diagnostics.js'
import { refuseDepth, withTimeLimit } from '../../base/time-limit.js'
import { element, text } from '../../html/tree.js'

type Resolver = (entity: string) => string | undefined

function fromHtml(node: DefaultTreeAdapterMap['childNode']): ElementContent[] {
  if (!('tagName' in node)) return 'value' in node ? [text(node.value)] : []
  const attributes = node.attrs.map(({ prefix, name, value }) => [prefix ? `${prefix}:${name}` : name, value])
  return [element(node.tagName, Object.fromEntries(attributes), node.childNodes.flatMap(fromHtml))]
}

/** HTML's entities, and those that the file declares, as Illustrator's do. None may refer to another, so none can multiply. */
function entityResolver(source: string): Resolver {
  const declarations = source.slice(0, 16_384).matchAll(/<!ENTITY\s+([\w.-]+)\s+(["'])([^&]{0,500}?)\2/g)
  const declared = new Map(Array.from(declarations, ([, name, , value]) => [`&${name};`, value]))
  return (entity) =>
    declared.get(entity) ?? (decodeHTMLStrict(entity) === entity ? undefined : decodeHTMLStrict(entity))
}

/** The second try at a file that is not plain XML. It is apart because its tables of entities are slow to load. */
export function parseLeniently(
  markup: string,
  name: string,
  parseXml: (markup: string, resolver: Resolver) => Element,
): Element {
  return withTimeLimit(name, markup.length, {}, () => {
    try {
      return parseXml(markup, entityResolver(markup))
    } catch (error) {
      if (error instanceof RangeError) refuseDepth(name)
      // Saved from a browser as outerHTML, a diagram's labels are HTML, in which <br> has no end.
      const isHtml = /foreignobject/i.test(markup) && markup.trimEnd().endsWith('</svg>')
      const [svg] = isHtml
        ? parseFragment(markup)
            .childNodes.filter(({ nodeName }) => nodeName === 'svg')
            .flatMap(fromHtml)
        : []
      return svg?.type === 'element'
        ? svg
        : refuse(`${name} is not valid SVG: ${messageOf(error).split('\n')[0]}. Export it again.`)
    }
  })
}
