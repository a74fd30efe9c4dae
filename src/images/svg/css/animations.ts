import { declare, type Style, splitOutside } from '../../../html/style.js'

export interface Keyframes {
  first: Style
  last: Style
}

/** Puts an element where its CSS animations leave it. */
export function finishAnimations(style: Style, keyframes: ReadonlyMap<string, Keyframes>): Style {
  const longhands = ['fill-mode', 'direction'].map((part) => style.get(`animation-${part}`) ?? '')
  for (const animation of splitOutside(style.get('animation-name') ?? style.get('animation') ?? '', ',')) {
    const words = [animation, style.has('animation-name') ? style.get('animation') : '', ...longhands]
      .join(' ')
      .split(/[\s,]+/)
    const frames = words.map((word) => keyframes.get(word)).find(Boolean)
    // What would be hidden again at the end is better shown than lost.
    const stays = words.includes('forwards') || words.includes('both') || style.get('opacity') === '0'
    if (!frames || !stays) continue
    for (const [property, value] of words.includes('reverse') ? frames.first : frames.last)
      declare(style, property, value)
  }
  return style
}
