import { dayOfYear } from '../common/date-format.ts'
import { wallClock, type Moment } from '../common/moment.ts'
import { fail } from '../common/problem.ts'
import { escapeRegExp } from '../common/words.ts'

type Unit = 'major' | 'year' | 'month' | 'week' | 'day' | 'dayOfYear' | 'minor' | 'micro'

/** The numbers in a version, as written: the year of `26.3` is 26. */
export type Fields = Partial<Record<Unit, number>>

interface Token {
  name: string
  unit: Unit
  /** Set where the token is padded to a fixed number of digits. */
  width?: number
  /** The separator before it, if any. */
  lead: string
}

export interface CalverFormat {
  has(unit: Unit): boolean
  /** No separator stands before `MICRO`, so it has room for one digit. */
  isCounterJoined: boolean
  fieldsAt(moment: Moment): Fields
  write(fields: Fields): string
  /** Takes any padding and a missing counter. `rest` is what follows the format's own parts. */
  read(version: string): { fields: Fields; rest: string } | undefined
}

const TOKENS: Record<string, Pick<Token, 'unit' | 'width'>> = {
  YYYY: { unit: 'year', width: 4 },
  YY: { unit: 'year' },
  '0Y': { unit: 'year', width: 2 },
  MM: { unit: 'month' },
  '0M': { unit: 'month', width: 2 },
  WW: { unit: 'week' },
  '0W': { unit: 'week', width: 2 },
  DDD: { unit: 'dayOfYear', width: 3 },
  DD: { unit: 'day' },
  '0D': { unit: 'day', width: 2 },
  MAJOR: { unit: 'major' },
  MINOR: { unit: 'minor' },
  MICRO: { unit: 'micro' },
}
const RISING_ORDER = /^(?:major )?year(?: month(?: day)?| week| dayOfYear)?(?:(?: minor)? micro)?$/
const DAY = 86_400_000

export function calverFormat(format: string): CalverFormat {
  const tokens = tokensOf(format)
  const has = (unit: Unit) => tokens.some((token) => token.unit === unit)
  const pattern = new RegExp(`^${tokens.map(patternOf).join('')}(?!\\.?\\d)`)
  return {
    has,
    isCounterJoined: tokens.some(({ unit, lead }) => unit === 'micro' && !lead),
    fieldsAt(moment) {
      const all = calendar(moment, has('week'))
      if (!format.includes('YYYY')) all.year %= 100
      const fields: Fields = all
      return Object.fromEntries(tokens.flatMap(({ unit }) => (unit in all ? [[unit, fields[unit]]] : [])))
    },
    write: (fields) =>
      tokens.map(({ unit, lead, width = 1 }) => lead + String(fields[unit] ?? 0).padStart(width, '0')).join(''),
    read(version) {
      const match = pattern.exec(version)
      if (!match) return undefined
      const fields = Object.fromEntries(tokens.map(({ unit }, at) => [unit, Number(match[at + 1] ?? 0)]))
      return { fields, rest: version.slice(match[0].length) }
    },
  }
}

function tokensOf(format: string): Token[] {
  const refuse = (fault: string, help: string) => fail('bad-option', `The calver format "${format}" ${fault}.`, help)
  const names = Object.keys(TOKENS)
  const tokens = [...format.matchAll(new RegExp(`([.-]?)(${names.join('|')})`, 'gy'))].flatMap(
    ([, lead = '', name = '']) => (TOKENS[name] ? { ...TOKENS[name], name, lead } : []),
  )
  if (tokens.map(({ lead, name }) => lead + name).join('') !== format || tokens[0]?.lead !== '') {
    const help = `Use ${names.join(' ')}, as in YYYY.MM.MICRO. A prefix such as v belongs in tag-format.`
    refuse('is not made of tokens with dots or hyphens between them', help)
  }
  if (!RISING_ORDER.test(tokens.map(({ unit }) => unit).join(' '))) {
    refuse(
      'would not rise with the date',
      'Put a year first, then any of a month, a month and a day, a week or DDD. MAJOR may stand before them and MICRO or MINOR.MICRO after.',
    )
  }
  const unpadded = tokens.slice(1).find(({ lead, width, unit }) => !lead && !width && unit !== 'micro')
  if (unpadded) {
    refuse(`joins ${unpadded.name}, whose width varies, to the token before it`, 'Use 0Y, 0M, 0W or 0D, or add a dot.')
  }
  const [beforeLast, last] = tokens.slice(-2)
  if (last?.unit === 'micro' && !last.lead && !beforeLast?.width) {
    refuse('joins MICRO to a token whose width varies', 'Use 0Y, 0M, 0W or 0D before it, or add a dot.')
  }
  return tokens
}

function patternOf({ name, unit, lead, width }: Token, at: number, tokens: readonly Token[]): string {
  const isJoined = (at > 0 && !lead) || tokens[at + 1]?.lead === ''
  const isExact = width !== undefined && (isJoined || name === 'YYYY')
  const most = ['major', 'minor', 'micro'].includes(unit) ? 15 : (width ?? 2)
  const part = `${escapeRegExp(lead)}(\\d{${isExact ? width : 1},${most}})`
  return unit === 'micro' && lead && at > 1 ? `(?:${part})?` : part
}

function calendar(moment: Moment, byWeek: boolean) {
  const { year, month, day } = wallClock(moment)
  const date = new Date(Date.UTC(year, month - 1, day))
  // An ISO week belongs to the year that holds its Thursday.
  const thursday = new Date(date.getTime() + (4 - (date.getUTCDay() || 7)) * DAY)
  const week = Math.ceil(dayOfYear(thursday) / 7)
  return { year: byWeek ? thursday.getUTCFullYear() : year, month, day, week, dayOfYear: dayOfYear(date) }
}
