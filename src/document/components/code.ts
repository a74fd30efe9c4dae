import { attribute, childElements, classesOf } from '../tree.js'
import type { Component } from './component.js'

const plain = /^(|text|txt|plain|plaintext|none|math|log|output)$/

export const code: Component = async (node) => {
  const classes = childElements(node, 'code').flatMap(classesOf)
  const typed =
    attribute(node, 'dataLanguage') ||
    attribute(node, 'lang') ||
    classes.find((name) => name.startsWith('language-'))?.slice(9)
  const language = /^[\w+#-]*/.exec(typed ?? '')?.[0] ?? ''
  Object.assign(node.properties, { dataLanguage: undefined, lang: undefined, title: undefined })
  if (!plain.test(language)) (await import('../highlight.js')).highlight(node, language)
  return [node]
}
