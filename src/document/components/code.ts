import { attribute, childElements, classesOf, text, textOf } from '../../html/tree.js'
import type { Component } from './component.js'

const plain = /^(|text|txt|plain|plaintext|none|math|log|output)$/

export const code: Component = async (node, context) => {
  const classes = childElements(node, 'code').flatMap(classesOf)
  const typed =
    attribute(node, 'dataLanguage') ||
    attribute(node, 'lang') ||
    classes.find((name) => name.startsWith('language-'))?.slice(9)
  const language = /^[\w+#-]*/.exec(typed ?? '')?.[0] ?? ''
  const chart = await context.charts.toFigure(language, node, context)
  if (chart) return [chart]
  // fillTree leaves the source of a chart unfilled, so one that stays a code block gets its values here.
  if (context.placeholders && context.charts.languages.includes(language))
    node.children = [text(context.placeholders.text(textOf(node)))]
  Object.assign(node.properties, { dataLanguage: undefined, lang: undefined, title: undefined })
  if (!plain.test(language)) (await import('../highlight.js')).highlight(node, language)
  return [node]
}
