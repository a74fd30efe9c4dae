import type { Axis, Mark, Scale } from 'vega'

interface Scope {
  scales?: Scale[]
  axes?: Axis[]
  marks?: Mark[]
}

/**
 * Vega rounds a scale's ends for ten ticks but draws fewer, so the largest value often lies past the last label.
 * Rounding for the ticks that are drawn ends the scale on one. A domain of the author's is not rounded at all.
 */
export function endScalesOnTicks(scope: Scope, outerScales: Scale[] = []): void {
  const scales = [...(scope.scales ?? []), ...outerScales]
  for (const { scale: name, tickCount, values } of scope.axes ?? []) {
    const scale = scales.find((candidate) => candidate.name === name)
    if (scale?.type === 'linear' && scale.nice === true && tickCount && !values)
      Object.assign(scale, { nice: tickCount })
  }
  for (const mark of scope.marks ?? []) if (mark.type === 'group') endScalesOnTicks(mark, scales)
}
