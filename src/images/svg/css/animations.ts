import { declare, type Style, splitOutside } from '../../../html/style.js'

export interface Keyframes {
  first: Style
  last: Style
}

/** Applies the last keyframe of an element's CSS animations to its style. */
export function applyAnimationEndState(style: Style, keyframes: ReadonlyMap<string, Keyframes>): Style {
  const longhands = ['fill-mode', 'direction'].map((part) => style.get(`animation-${part}`) ?? '')
  for (const animation of splitOutside(style.get('animation-name') ?? style.get('animation') ?? '', ',')) {
    const words = [animation, style.has('animation-name') ? style.get('animation') : '', ...longhands]
      .join(' ')
      .split(/[\s,]+/)
    const frames = words.map((word) => keyframes.get(word)).find(Boolean)
    // An element with opacity 0 is visible only while it animates, so it also keeps the last keyframe.
    const keepsEndState = words.includes('forwards') || words.includes('both') || style.get('opacity') === '0'
    if (!frames || !keepsEndState) continue
    for (const [property, value] of words.includes('reverse') ? frames.first : frames.last)
      declare(style, property, value)
  }
  return style
}
