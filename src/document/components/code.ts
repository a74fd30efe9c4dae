import type { Element } from 'hast'
import { isChartLanguage } from '../charts/chart.js'
import type { DocumentContext } from '../context.js'
import { attribute, childElements, classesOf, text, textOf } from '../tree.js'
import type { Component } from './component.js'

const plain = /^(|text|txt|plain|plaintext|none|math|log|output)$/

async function chartFor(language: string, fence: Element, context: DocumentContext): Promise<Element | undefined> {
  if (!isChartLanguage(language)) return undefined
  if (language === 'mermaid') return (await import('../charts/mermaid/fence.js')).mermaidChart(fence, context)
  return context.isForeign ? undefined : (await import('../charts/vega-lite.js')).vegaLiteChart(fence, context)
}

export const code: Component = async (node, context) => {
  const classes = childElements(node, 'code').flatMap(classesOf)
  const typed =
    attribute(node, 'dataLanguage') ||
    attribute(node, 'lang') ||
    classes.find((name) => name.startsWith('language-'))?.slice(9)
  const language = /^[\w+#-]*/.exec(typed ?? '')?.[0] ?? ''
  const chart = await chartFor(language, node, context)
  if (chart) return [chart]
  if (context.filling && isChartLanguage(language)) node.children = [text(context.filling.text(textOf(node)))]
  Object.assign(node.properties, { dataLanguage: undefined, lang: undefined, title: undefined })
  if (!plain.test(language)) (await import('../highlight.js')).highlight(node, language)
  return [node]
}
