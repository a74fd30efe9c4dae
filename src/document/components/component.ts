import type { Element, ElementContent } from 'hast'
import type { DocumentContext } from '../context.js'

/** Builds the mail-safe form of one element. Components inside it have been built already. */
export type Component = (node: Element, context: DocumentContext) => ElementContent[] | Promise<ElementContent[]>
