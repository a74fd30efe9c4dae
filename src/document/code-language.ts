import type { Element } from 'hast'
import { attribute, childElements, classesOf } from '../html/tree.js'

/** The language of a `<pre>`, from its fence or from the attributes that GitHub reads. */
export function languageOf(block: Element): string {
  const classes = childElements(block, 'code').flatMap(classesOf)
  const typed =
    attribute(block, 'dataLanguage') ||
    attribute(block, 'lang') ||
    classes.find((name) => name.startsWith('language-'))?.slice(9)
  return /^[\w+#-]*/.exec(typed ?? '')?.[0] ?? ''
}
