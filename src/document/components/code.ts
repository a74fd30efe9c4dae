import type { Element } from 'hast'
import { isChartLanguage } from '../../charts/chart.js'
import { attribute, childElements, classesOf, text, textOf } from '../../html/tree.js'
import type { DocumentContext } from '../context.js'
import type { Component } from './component.js'

const plain = /^(|text|txt|plain|plaintext|none|math|log|output)$/

async function chartFor(language: string, fence: Element, context: DocumentContext): Promise<Element | undefined> {
  if (!isChartLanguage(language)) return undefined
  if (language === 'mermaid') return (await import('../../charts/mermaid/read.js')).mermaidChart(fence, context)
  return context.isUntrusted
    ? undefined
    : (await import('../../charts/vega-lite/read.js')).vegaLiteChart(fence, context)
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
  if (context.placeholders && isChartLanguage(language)) node.children = [text(context.placeholders.text(textOf(node)))]
  Object.assign(node.properties, { dataLanguage: undefined, lang: undefined, title: undefined })
  if (!plain.test(language)) (await import('../highlight.js')).highlight(node, language)
  return [node]
}
