import type { Element } from 'hast'
import type { Component } from './component.js'

/** Gives a generated element its own form in the text part. It is a component because only those survive sanitising. */
export function withTextForm(node: Element, text: string): Element {
  return { ...node, data: { position: {}, component: { name: 'text form', attributes: { text } } } }
}

export const textForm: Component = (node) => [{ ...node, textForm: node.data?.component?.attributes.text ?? '' }]
