import type { Element, Root } from 'hast'
import { formatBytes } from '../base/limits.js'
import type { Release } from '../github/release/payload.js'
import { element, findAll, isElement, isWhitespace, root, textOf } from '../html/tree.js'
import type { Labels } from './labels.js'
import { headingNames, oneLine } from './subject.js'

function downloads({ assets }: Release, labels: Labels): Element[] {
  if (assets.length === 0) return []
  const items = assets.map(({ name, url, size }) =>
    element('li', {}, [element('a', { href: url }, [name]), ` · ${formatBytes(size).replace(' ', '\u00a0')}`]),
  )
  return [element('h2', {}, [labels.downloads]), element('ul', {}, items)]
}

/** A release as a document: its title, its notes, its assets and a link to it. */
export function releaseDocument(release: Release, notes: Root, labels: Labels): Root {
  // Strip inline styles, as GitHub does. Notes can quote the title of a pull request, which anyone can write.
  for (const { properties } of findAll(notes)) properties.style = undefined
  const opening = notes.children.find((node) => !isWhitespace(node))
  const repeatsTitle = isElement(opening, ...headingNames) && oneLine(textOf(opening)) === oneLine(release.title)
  return root([
    element('h1', {}, [release.title]),
    ...(release.isPrerelease ? [element('p', {}, [element('mark', {}, [`\u00a0${labels.prerelease}\u00a0`])])] : []),
    ...notes.children.filter((node) => !(repeatsTitle && node === opening)),
    ...downloads(release, labels),
    ...(release.url
      ? [element('p', {}, [element('a', { href: release.url }, [element('strong', {}, [labels.viewRelease])])])]
      : []),
  ])
}
