import { calverFormat, type Fields } from './calver-format.ts'
import { compareNumbers } from './spelling.ts'

/** A version that could be a date. */
export interface Dated {
  version: string
  /** Its numbers as written, without a prerelease suffix. */
  core: string
  parts: number[]
}

const DAY = 86_400_000

/** The formats that can be inferred. The more a format says about the date, the earlier it stands. */
const FORMATS = [
  ...['YYYY', 'YY'].flatMap((year) => ['.MM.DD', '.DDD', '.MM', '.WW'].map((rest) => year + rest)),
  ...['YYYY0M0D', 'YYYY-0M-0D', 'YYYY.0M0D', 'YYYY0M', 'MAJOR.YYYY0M0D'],
]
  .flatMap((format) => [format, `${format}.MICRO`])
  .concat('MAJOR.0YDDDMICRO', 'YYYY.MICRO', 'YY.MICRO')

/** A year first, or a date after a major number. */
const DATE_LIKE = /^(?:20\d\d-\d\d-\d\d|20\d\d(?:[01]\d(?:[0-3]\d)?)?(?!\d)|[1-9]\d(?=\.\d)|\d+\.[1-9]\d{5,7}(?!\d))/

/** The project's recent stable versions, highest first. Empty where the highest is nothing like a date. */
export function datedVersions(versions: readonly string[]): Dated[] {
  const all = versions.flatMap((version) => {
    const core = /^(?:20\d\d-\d\d-\d\d|\d{6,8}|\d+(?=\.\d))(?:\.\d+)*(?!\.?[\dx])/.exec(version)?.[0]
    return core ? { version, core, parts: core.split(/[.-]/).map(Number) } : []
  })
  const stable = all.filter(({ version, core }) => version === core)
  const isDated = ({ core }: Dated) => DATE_LIKE.test(core)
  // Prereleases often precede their period, so they speak only where no stable release does.
  const sorted = (stable.some(isDated) ? stable : all).sort((a, b) => compareNumbers(b.parts, a.parts))
  const [highest] = sorted
  if (!highest || !isDated(highest)) return []
  // A wide gap below the highest marks the move to calver.
  const [top = 0] = highest.parts
  return sorted.filter((each) => isDated(each) && (each.parts[0] ?? 0) >= top - (top > 9999 ? 30_000 : 3))
}

/** The five that tell most: the highest, the first of each recent period, and one from the year before. */
export function sampleOf(dated: readonly Dated[]): Dated[] {
  const openers = new Map(dated.map((each) => [each.parts.slice(0, 2).join('.'), each]))
  const earlier = dated.find(({ parts }) => parts[0] !== dated[0]?.parts[0])
  const chosen = [dated[0], ...[...openers.values()].slice(0, 3), earlier, ...dated.slice(1, 5)]
  return [...new Set(chosen)].flatMap((each) => each ?? []).slice(0, 5)
}

/** The formats that could have written `core`. */
export function formatsFor(core: string): string[] {
  return FORMATS.filter((format) => {
    const read = calverFormat(format).read(core)
    if (read?.rest !== '' || !isPossible(read.fields)) return false
    // A counter is neither left out nor padded.
    return format.split('.').length === core.split('.').length && !(format.endsWith('.MICRO') && /\.0\d+$/.test(core))
  }).filter((format) => !format.includes('.DDD') || /^\d+\.\d{3}\b/.test(core))
}

function isPossible({ month = 1, day = 1, week = 1, dayOfYear = 1 }: Fields): boolean {
  return Math.min(month, day, week, dayOfYear) >= 1 && month <= 12 && day <= 31 && week <= 53 && dayOfYear <= 366
}

/** Whether `format` gives `core` on `date`, or a day to either side. */
export function matchesDate(format: string, core: string, date: Date | undefined, timeZone: string): boolean {
  const form = calverFormat(format)
  const read = form.read(core)
  if (!date || read?.rest !== '') return false
  return [0, -DAY, DAY].some((slack) => {
    const then = form.fieldsAt({ instant: new Date(date.getTime() + slack), timeZone })
    return form.write({ ...read.fields, ...then }) === form.write(read.fields)
  })
}

/** Pads the month, week and day where the project does. One that was never below 10 follows its neighbour. */
export function padded(format: string, dated: readonly Dated[]): string {
  const tokens = format.split('.')
  const pads = tokens.map((token, at) => {
    if (!/^(?:MM|WW|DD)$/.test(token)) return undefined
    const short = dated.map(({ core }) => core.split('.')[at]).find((part) => Number(part) < 10)
    return short === undefined ? undefined : short.length === 2
  })
  const pad = (token: string, at: number) =>
    /^(?:MM|WW|DD)$/.test(token) && (pads[at] ?? pads.includes(true)) ? `0${token.charAt(0)}` : token
  return tokens.map(pad).join('.')
}
