import { quote, refuse } from '../../base/diagnostics.js'
import { offsetAt, timeOfClock } from '../../base/time-zone.js'
import { type DateOrder, withYearFirst } from '../../source/table/dates.js'

const dayLength = 86_400_000

const inDigits = /^(\d{4}([-/.])\d\d?\2\d\d?|\d\d?([-/.])\d\d?\3(\d{4}|\d\d))(?=$|[T\s])|^\d{4}-(0\d|1[0-2])$/
const monthName =
  '(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?|nov(ember)?|dec(ember)?)'
const withMonthName = new RegExp(
  `^([a-z]+,? )?(\\d\\d?\\.?[-/ ]${monthName}[-/., ]+\\d{2,4}|${monthName}[-/., ]+(\\d\\d?[-/, ]+\\d{2,4}|\\d{4})|\\d{4}[-/ ]${monthName})\\b`,
  'i',
)
const endsWithZone = /\d:\d\d.*(Z|[-+]\d\d(:?\d\d)?|\b(UTC?|GMT|[ECMP][SD]T))( \(.*\))?$/i

/** `Date.parse` alone is no test: it finds a date in "Room 12". */
export function looksLikeDate(value: unknown): boolean {
  return value instanceof Date || (typeof value === 'string' && (inDigits.test(value) || withMonthName.test(value)))
}

export function hasTimeOfDay(value: unknown): boolean {
  return value instanceof Date ? value.getTime() % dayLength !== 0 : /\d:\d\d|^now$/.test(String(value))
}

/** Reads a date that names no zone as if it were UTC, whatever the zone of this machine. */
function readClock(text: string): number {
  const [, year, month = '1', day = '1', time] =
    /^(\d{4})(?:[-/.](\d\d?)(?:[-/.](\d\d?)(?:[T\s]+(.+))?)?)?$/.exec(text) ?? []
  if (!year) return Date.parse(`${text} UTC`)
  // Date.parse takes 30 February for a day in March.
  if (new Date(Date.UTC(Number(year), Number(month) - 1, Number(day))).getUTCMonth() !== Number(month) - 1)
    return Number.NaN
  return Date.parse(`${year}/${month}/${day} ${time ?? ''} UTC`)
}

/** Reads a date in milliseconds. One that names no zone is in `timeZone`, so it is shown as it was written. */
export function readTime(value: unknown, timeZone: string, knownOrder: () => DateOrder | undefined): number {
  if (value instanceof Date && !Number.isNaN(value.getTime()))
    return hasTimeOfDay(value) ? value.getTime() : timeOfClock(value.getTime(), timeZone)
  const typed = String(value ?? '').trim()
  if (typed === 'now' || typed === 'today') return Date.now()
  if (/^\d{9,10}$/.test(typed)) return Number(typed) * 1000
  const text =
    withYearFirst(typed, knownOrder) ??
    refuse(`${quote(typed)} could have the day or the month first. Write dates as 2026-12-31.`)
  const hasZone = endsWithZone.test(text)
  const time = hasZone ? Date.parse(text) : readClock(text)
  if (Number.isNaN(time) || !(looksLikeDate(text) || /^\d{4}([-/]\d\d?)?$/.test(text)))
    refuse(`${quote(typed)} is not a date. Write it as 2026-12-31, or 2026-12-31T09:00:00Z.`)
  return hasZone ? time : timeOfClock(time, timeZone)
}

/** The number of the day that the zone's calendar shows at that time. */
export function dayAt(time: number, timeZone: string): number {
  return Math.floor((time + offsetAt(time, timeZone)) / dayLength)
}
