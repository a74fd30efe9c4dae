import type { Axis, Mark, Scale } from 'vega'

interface Scope {
  scales?: Scale[]
  axes?: Axis[]
  marks?: Mark[]
}

const formatsWithYear = { quarter: '%b %Y', month: '%b %Y', week: '%b %-d, %Y', date: '%b %-d, %Y' }

/**
 * Vega names a year only at a tick on 1 January, and may hide that very label to make room. So on a time axis that
 * spans years, each month and day gets its year. An axis with a format of its own is left alone.
 */
export function nameYears(scope: Scope, outerScales: Scale[] = []): void {
  const scales = [...(scope.scales ?? []), ...outerScales]
  for (const axis of scope.axes ?? []) {
    const type = scales.find(({ name }) => name === axis.scale)?.type
    if ((type !== 'time' && type !== 'utc') || axis.format !== undefined) continue
    const domain = `domain(${JSON.stringify(axis.scale)})`
    axis.format = { signal: `year(${domain}[0]) === year(peek(${domain})) ? null : ${JSON.stringify(formatsWithYear)}` }
    // Labels of two words run together unless there is room between them.
    axis.labelSeparation ??= 16
  }
  for (const mark of scope.marks ?? []) if (mark.type === 'group') nameYears(mark, scales)
}
