import { wallClock, type Moment } from './moment.ts'

export const MONTHS = 'January February March April May June July August September October November December'.split(' ')
const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ')
const DAY = 86_400_000

/** Writes a moment by a CLDR pattern, in English. As in Perl's DateTime, a letter with no meaning stands for itself. */
export function formatDate(moment: Moment, pattern: string): string {
  const fields = fieldsOf(moment)
  return pattern.replace(/''|'((?:[^']|'')*)'?|([a-zA-Z])\2*/g, (written, quoted?: string, letter?: string) => {
    if (letter) return fields[letter]?.(written.length) ?? written
    return quoted?.replaceAll("''", "'") ?? "'"
  })
}

const STRFTIME: Partial<Record<string, string>> = {
  Y: 'yyyy',
  '-d': 'd',
  '-m': 'M',
  m: 'MM',
  d: 'dd',
  B: 'MMMM',
  b: 'MMM',
  H: 'HH',
  M: 'mm',
  S: 'ss',
}

/** A format of C's strftime as a CLDR pattern. Undefined where it has a code that is not known here. */
export function fromStrftime(format: string): string | undefined {
  const parts = [...format.matchAll(/%(-?.)|[^%]+/gs)].map(([text, code]) => {
    if (code !== undefined) return STRFTIME[code]
    return /[a-z']/i.test(text) ? `'${text.replaceAll("'", "''")}'` : text
  })
  return parts.includes(undefined) ? undefined : parts.join('')
}

function fieldsOf(moment: Moment): Record<string, (width: number) => string> {
  const { year, month, day, hour, minute, second, offset } = wallClock(moment)
  const date = new Date(Date.UTC(year, month - 1, day))
  const weekday = date.getUTCDay() || 7
  const thursday = new Date(date.getTime() + (4 - weekday) * DAY)
  const weekdayName = name(WEEKDAYS[weekday % 7])
  const monthField = (width: number) => (width < 3 ? number(month) : name(MONTHS[month - 1]))(width)
  const weekdayField = (width: number) => (width < 3 ? number(weekday) : weekdayName)(width)
  const zone = (width: number) => (width < 4 ? abbreviation(moment, offset) : moment.timeZone)
  const iso = (width: number) => writeOffset(offset, width % 2 === 1 && width > 1 ? ':' : '')
  return {
    G: () => 'AD',
    y: yearField(year),
    u: number(year),
    Y: yearField(thursday.getUTCFullYear()),
    Q: (width) => (width < 3 ? number(Math.ceil(month / 3))(width) : `Q${Math.ceil(month / 3)}`),
    M: monthField,
    L: monthField,
    w: number(Math.ceil(dayOfYear(thursday) / 7)),
    d: number(day),
    D: number(dayOfYear(date)),
    E: weekdayName,
    e: weekdayField,
    c: weekdayField,
    a: () => (hour < 12 ? 'AM' : 'PM'),
    h: number(hour % 12 || 12),
    H: number(hour),
    K: number(hour % 12),
    k: number(hour || 24),
    m: number(minute),
    s: number(second),
    S: (width) => number(moment.instant.getUTCMilliseconds())(3).padEnd(width, '0').slice(0, width),
    z: zone,
    v: zone,
    V: zone,
    Z: (width) => (width === 4 ? abbreviation(moment, offset) : '') + writeOffset(offset, width > 4 ? ':' : ''),
    x: iso,
    X: (width) => (offset === 0 ? 'Z' : iso(width)),
  }
}

function number(value: number) {
  return (width: number) => String(value).padStart(width, '0')
}

function yearField(year: number) {
  return (width: number) => number(width === 2 ? year % 100 : year)(width)
}

function name(full = '') {
  return (width: number) => (width === 4 ? full : full.slice(0, width < 4 ? 3 : 1))
}

export function dayOfYear(date: Date): number {
  return (date.getTime() - Date.UTC(date.getUTCFullYear(), 0, 0)) / DAY
}

function writeOffset(offset: number, separator: string): string {
  const minutes = Math.abs(offset)
  return (offset < 0 ? '-' : '+') + number(Math.floor(minutes / 60))(2) + separator + number(minutes % 60)(2)
}

/** Intl knows a zone's abbreviation only in the locales that use it, and these in none. */
const ABBREVIATIONS: Record<string, string> = {
  UTC: 'UTC',
  'Asia/Seoul': 'KST',
  'Asia/Shanghai': 'CST',
  'Asia/Taipei': 'CST',
  'Europe/Moscow': 'MSK',
}
const LOCALES = ['en-US', 'en-GB', 'en-AU', 'en-CA', 'en-IN', 'en-ZA', 'en-HK', 'ja-JP']

function abbreviation({ instant, timeZone }: Moment, offset: number): string {
  const known = ABBREVIATIONS[timeZone]
  if (known) return known
  for (const locale of LOCALES) {
    const parts = new Intl.DateTimeFormat(locale, { timeZone, timeZoneName: 'short' }).formatToParts(instant)
    const short = parts.find((part) => part.type === 'timeZoneName')?.value ?? ''
    if (/^[A-Z]+$/.test(short)) return short
  }
  return writeOffset(offset, '').replace(/00$/, '')
}
