import { formatDate, MONTHS } from '../common/date-format.ts'
import type { Moment } from '../common/moment.ts'

const MONTH = `(?:${MONTHS.map((name) => `${name.slice(0, 3)}(?:${name.slice(3)})?`).join('|')}|Sept)`
const WEEKDAY = '(?:Mon|Tues?|Wed(?:nes)?|Thu(?:rs)?|Fri|Sat(?:ur)?|Sun)(?:day)?'
const DAY = String.raw`\d\d?(?:st|nd|rd|th)?`
const ZONE_NAME = String.raw`[A-Z][a-z]+/[\w/+-]+|UTC|MSK|[A-Z]{2,3}T`
const TIME = String.raw`\d\d?:\d\d(?::\d\d)?(?: ?[AP]M)?(?:Z| ?[+-]\d\d:?\d\d)?(?: (?:${ZONE_NAME})\b)?`
const NUMERIC = [String.raw`\d{4}[-/]\d\d?[-/]\d\d?`, String.raw`\d\d?[-/]\d\d?[-/]\d{4}`, String.raw`\d\d?/\d\d?/\d\d`]
const WORDED = [
  String.raw`\d{4}[- ]${MONTH}[- ]\d\d?`,
  String.raw`${DAY}\.?(?: of)?[- ]${MONTH}\.?,?[- ]\d{4}`,
  String.raw`${MONTH}\.?(?: {1,2}${DAY})?,?(?: ${TIME})? \d{4}`,
]
const DOTTED = [String.raw`\d{4}\.\d\d?\.\d\d?`, String.raw`\d\d?\.\d\d?\.\d{4}`]
/** What a text must have to hold a month, a weekday or a time. */
const ELABORATE = /Jan|Feb|Mar|Apr|May|Ju[nl]|Aug|Sep|Oct|Nov|Dec|Mon|Tue|Wed|Thu|Fri|Sat|Sun|\d:\d/

/** The full expression takes longer to compile than the rest of a small plan, so plain dates get one of their own. */
function patternFor(numeric: string[], worded: string[] = []): (text: string) => RegExp {
  const plain = new RegExp(String.raw`(?<![\d.])(?:${numeric.join('|')})(?!\d)`)
  const forms = [...numeric, ...worded].join('|')
  const full = new RegExp(String.raw`(?<![\d.])(?:${WEEKDAY},? )?(?:${forms})(?:(?:T|,? {1,2})${TIME})?(?!\d)`)
  return (text) => (ELABORATE.test(text) ? full : plain)
}

export const datePattern = patternFor(NUMERIC, WORDED)
/** These look like versions, so they are sought once the version has been found. */
export const dottedDatePattern = patternFor(DOTTED)

const PART = new RegExp(
  String.raw`(?<time>${TIME})|(?<month>${MONTH}\.?)|(?<weekday>${WEEKDAY})|\d+(?:st|nd|rd|th)?`,
  'g',
)

/** Writes `moment` as the first of `samples` is written. The others settle what it leaves open, such as padding. */
export function imitateDate(samples: readonly string[], moment: Moment): string {
  const [model = ''] = samples
  const zoned = /\dZ/.test(model) ? { ...moment, timeZone: 'UTC' } : moment
  const write = (pattern: string) => formatDate(zoned, pattern)
  const isNumeric = !new RegExp(MONTH).test(model)
  const alike = samples.filter((sample) => new RegExp(MONTH).test(sample) !== isNumeric)
  const days = alike.map((sample) => sample.replace(new RegExp(TIME), ''))
  const fields = isNumeric ? numericOrder(days) : /^\D*\d{4}/.test(model) ? ['y', 'd'] : ['d', 'y']
  const small = days.map((day) => /(?<!\d)0?\d(?!\d)/.exec(day)?.[0]).find(Boolean)
  const isPadded = small ? small.length === 2 : isNumeric || model.includes('-')

  const date = model.replace(PART, (part: string, time?: string, month?: string, weekday?: string) => {
    if (time) return write(timePattern(time))
    if (month) return monthName(alike, write('MMMM'))
    if (weekday) return write(weekday.endsWith('day') ? 'EEEE' : 'EEE')
    if (/^\d{4}$/.test(part)) fields.splice(fields.indexOf('y'), 1)
    const field = /^\d{4}$/.test(part) ? 'yyyy' : (fields.shift() ?? 'd')
    if (field.startsWith('y')) return write(field === 'y' ? 'yy' : field)
    return /\D/.test(part) ? ordinal(Number(write('d'))) : write(isPadded ? field + field : field)
  })
  // C's and Perl's own format pads the day with a space.
  const isCtime = /^\w{3} \w{3} +\d+ \d\d:/.test(model) && !days.some((day) => /[a-z] \d /.test(day))
  return isCtime ? date.replace(/ +(\d+)/, (_, day: string) => ` ${day.padStart(2)}`) : date
}

function numericOrder(days: readonly string[]): string[] {
  const [model = ''] = days
  if (/^\D*\d{4}/.test(model)) return ['y', 'M', 'd']
  for (const day of days) {
    const [first = 0, second = 0] = day.match(/\d+/g)?.map(Number) ?? []
    if (first > 12 && first < 32) return ['d', 'M', 'y']
    if (second > 12) return ['M', 'd', 'y']
  }
  return model.includes('/') ? ['M', 'd', 'y'] : ['d', 'M', 'y']
}

function monthName(samples: readonly string[], full: string): string {
  // May is the same in full and in short.
  const names = samples.map((sample) => new RegExp(`${MONTH}\\.?`).exec(sample)?.[0])
  const name = names.find((written) => written && written !== 'May') ?? 'May'
  if (MONTHS.includes(name) || full === 'May') return full
  return full.slice(0, 3) + (name.endsWith('.') ? '.' : '')
}

function ordinal(day: number): string {
  return `${day}${day > 10 && day < 14 ? 'th' : (['th', 'st', 'nd', 'rd'][day % 10] ?? 'th')}`
}

function timePattern(time: string): string {
  const [, hour = '', seconds, half, offset, name] =
    /^(\d+):\d+(:\d+)?( ?[AP]M)?(Z| ?[+-][\d:]+)?(?: (.+))?$/.exec(time) ?? []
  return [
    half ? 'h'.repeat(hour.startsWith('0') ? 2 : 1) : 'HH',
    seconds ? ':mm:ss' : ':mm',
    half?.replace(/[AP]M/, 'a'),
    offset === 'Z' ? "'Z'" : offset?.replace(/[+-].+/, offset.includes(':') ? 'ZZZZZ' : 'Z'),
    name && (name.includes('/') || (name === 'UTC' && offset) ? ' VVVV' : ' zzz'),
  ].join('')
}
