import type { Root } from 'hast'
import { defaultSchema, sanitize } from 'hast-util-sanitize'

export function sanitise(tree: Root): Root {
  const protocols = { ...defaultSchema.protocols, src: ['http', 'https', 'data'] }
  return sanitize(tree, { ...defaultSchema, protocols }) as Root
}
