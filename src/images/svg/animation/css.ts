import type { Element } from 'hast'
import { type Style, splitOutside } from '../../../html/style.js'
import type { Sheets } from '../css/sheets.js'
import { type Keyframe, seconds, type Track } from './track.js'

const isTime = (word: string) => /\dm?s$/.test(word)

/** The parts of the animation at `index` in an element's list. Of a shorthand and a longhand, the later one wins. */
function partsOf(style: Style, index: number, keyframes: Sheets['keyframes']): Map<string, string | undefined> {
  const parts = new Map<string, string | undefined>()
  for (const [property, value] of style) {
    const match = /^(?:-webkit-)?animation(?:-(.+))?$/.exec(property)
    if (!match) continue
    const list = splitOutside(value, ',')
    const item = (list[index % list.length] ?? '').replace(/["']/g, '')
    if (match[1]) {
      parts.set(match[1], item)
      continue
    }
    const words = splitOutside(item.replace(/\s+/g, ' '), ' ')
    const word = (pattern: RegExp) => words.find((candidate) => pattern.test(candidate))
    const [name, times] = [words.find((candidate) => keyframes.has(candidate)), words.filter(isTime)]
    parts.set('name', name).set('duration', times[0]).set('delay', times[1])
    parts.set('iteration-count', word(/^(infinite|[\d.]+)$/))
    parts.set('direction', word(/^(reverse|alternate(-reverse)?)$/))
    parts.set('fill-mode', word(/^(forwards|backwards|both)$/))
    parts.set('timing-function', word(/^step(s\(|-)/))
  }
  return parts
}

function withBothEnds(keyframes: Keyframe[]): Keyframe[] {
  const missing = [0, 1].filter((end) => !keyframes.some(({ offset }) => offset === end))
  return [...keyframes, ...missing.map((offset) => ({ offset, value: undefined }))].sort((a, b) => a.offset - b.offset)
}

/** Reads the CSS animations of one element. */
export function cssTracks(target: Element, style: Style, keyframes: Sheets['keyframes']): Track[] {
  const names = [...style].findLast(([property]) => /^(-webkit-)?animation(-name)?$/.test(property))?.[1] ?? ''
  return splitOutside(names, ',').flatMap((_, index) => {
    const parts = partsOf(style, index, keyframes)
    const part = (name: string) => parts.get(name) ?? ''
    const iterations = part('iteration-count') === 'infinite' ? Infinity : Number(part('iteration-count')) || 1
    const timing = part('timing-function')
    return Array.from(keyframes.get(part('name')) ?? [], ([property, frames]): Track => {
      const reversed = () => frames.map(({ offset, value }) => ({ offset: 1 - offset, value }))
      return {
        target,
        property,
        kind: 'style',
        keyframes: withBothEnds(part('direction').endsWith('reverse') ? reversed() : frames),
        begin: seconds(part('delay')) ?? 0,
        duration: seconds(part('duration')) || 1,
        iterations,
        alternates: part('direction').startsWith('alternate'),
        steps: timing.startsWith('step') ? Number(/\d+/.exec(timing)?.[0]) || 1 : Infinity,
        fillsBackwards: /backwards|both/.test(part('fill-mode')),
        // An element with opacity 0 is visible only while it animates, so it also keeps the last keyframe.
        fillsForwards: /forwards|both/.test(part('fill-mode')) || style.get('opacity') === '0',
        loops: iterations === Infinity,
      }
    })
  })
}
