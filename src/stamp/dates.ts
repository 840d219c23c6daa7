// Dates as people write them beside a version.
import { matchFields, type Field } from '../formats/field.ts'

const MONTHS = 'January February March April May June July August September October November December'.split(' ')
const MONTH = `(?:${MONTHS.flatMap((name) => [name, name.slice(0, 3)]).join('|')})`
const DAY = String.raw`\d\d?(?:st|nd|rd|th)?`
const YEAR = String.raw`20\d\d`

export const DATE = [
  String.raw`${YEAR}(?:-\d\d-|/\d\d/|[01]\d)[0-3]\d`,
  `${MONTH} ${DAY},? ${YEAR}`,
  `${DAY}[ -]${MONTH},?[ -]${YEAR}`,
  `${MONTH},? ${YEAR}`,
].join('|')

const DATES = new RegExp(String.raw`(?<![\w.])(${DATE})(?!\d)`, 'dg')
const DAY_LONG = 86_400_000

/** Each is set to take the release's date, in the form that it has. */
export function dateFields(path: string, text: string, offset = 0): Field[] {
  return matchFields(path, text, DATES, offset).map((field) => ({
    ...field,
    write: ({ date }) => writeLike(field.value, date),
  }))
}

function writeLike(model: string, date: string): string {
  if (!/[a-z]/.test(model)) return date.replaceAll('-', /\D/.exec(model)?.[0] ?? '')
  const [year = '', month = '', day = ''] = date.split('-')
  return model.replace(
    /\d{4}|(\d\d?)([a-z]{2})?|([A-Z][a-z]+)/g,
    (_, digits?: string, ending?: string, name?: string) => {
      if (name) return MONTHS[Number(month) - 1]?.slice(0, MONTHS.includes(name) ? undefined : 3) ?? name
      if (!digits) return year
      return (digits.startsWith('0') ? day : String(Number(day))) + (ending ? ordinalEnding(day) : '')
    },
  )
}

function ordinalEnding(day: string): string {
  return (day.startsWith('1') ? undefined : ['th', 'st', 'nd', 'rd'][Number(day) % 10]) ?? 'th'
}

/** How many days the `written` date is after `instant`. NaN where it is no date. */
export function daysAfter(written: string, instant: Date): number {
  const isInWords = /[a-z]/.test(written)
  const plain = isInWords
    ? `${written.replace(/(?<=\d)[a-z]{2}/, '').replaceAll('-', ' ')} UTC`
    : written.replace(/^(\d{4})\D?(\d\d)\D?/, '$1-$2-')
  return (Date.parse(plain) - instant.getTime()) / DAY_LONG
}

/** A date this long after a release is not the release's own, but says how long it is supported, or the like. */
export const MOST_DAYS_APART = 90
