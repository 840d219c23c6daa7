import { fail } from '../common/problem.ts'
import { datedVersions, formatsFor, matchesDate, padded, sampleOf, type Dated } from './dated-tags.ts'
import type { SchemeName } from './scheme.ts'
import { compareVersions, readVersion } from './spelling.ts'
import { COUNTED } from './tag-format.ts'

interface SchemeEvidence {
  /** What the project's tags hold in the place of `%v`. */
  versions: readonly string[]
  declared?: string
  prefersDecimal: boolean
  timeZone: string
  /** When these versions were tagged. It may cost a fetch, so it is asked once at most, about five at most. */
  datesOf(versions: string[]): Promise<Map<string, Date>>
}

/** What the dates of the tags say. */
interface Reading {
  /** A format that the dates bear out. */
  proven?: string
  /** The versions could be dates, and their own dates do not rule it out. */
  isOpen: boolean
}

const YEAR_ONLY = /^Y+\.MICRO$/
const ZERO_PADDED = /^[\d.]*\.0\d/

export async function inferScheme(input: SchemeEvidence): Promise<{ scheme: SchemeName; calverFormat?: string }> {
  const dated = datedVersions(input.versions)
  const { proven, isOpen } = await readDates(dated, input)
  if (proven) return { scheme: 'calver', calverFormat: padded(proven, dated) }

  const highest = input.versions
    .filter((version) => (readVersion(version)?.core.length ?? 0) > 1)
    .reduce((a, b) => (compareVersions(a, b) >= 0 ? a : b), '')
  const isTuple = /^v?\d+\.\d+\.\d/.test(highest || (input.declared ?? ''))
  const isCounted = input.versions.length >= COUNTED && input.versions.every((version) => /^\d{1,5}$/.test(version))
  if ((input.prefersDecimal && !isTuple) || (isCounted && !isOpen)) return { scheme: 'decimal' }
  if (isOpen)
    refuseToGuess(`The version ${dated[0]?.version ?? ''} may be a date, but the tags' own dates do not settle it.`)
  if (ZERO_PADDED.test(highest) && !input.prefersDecimal) {
    refuseToGuess(`The version ${highest} has a leading zero, which semver would drop.`)
  }
  return { scheme: 'semver' }
}

/** For a project known to use calver: where the dates prove no format, the versions' shape decides. */
export async function inferCalverFormat(input: SchemeEvidence): Promise<string | undefined> {
  const tagged = datedVersions(input.versions)
  const { proven, isOpen } = await readDates(tagged, input)
  if (proven) return padded(proven, tagged)

  const dated = isOpen ? tagged : datedVersions([input.declared ?? '']).filter(({ core }) => isPlainlyDated(core))
  const formats = dated[0] ? formatsFor(dated[0].core) : []
  const format = formats.find((each) => /^Y+\.MM\.MICRO$/.test(each)) ?? formats[0]
  return format && padded(format, dated)
}

async function readDates(dated: readonly Dated[], input: SchemeEvidence): Promise<Reading> {
  const sample = sampleOf(dated)
  const [highest] = sample
  if (!highest) return { isOpen: false }
  const dates = await input.datesOf(sample.map(({ version }) => version))
  const known = sample.filter(({ version }) => dates.has(version))
  const matches = (format: string, { version, core }: Dated) =>
    matchesDate(format, core, dates.get(version), input.timeZone)

  // A patch may come after its period has ended, so most must match, and one from the latest period.
  const isLatest = ({ parts }: Dated) => parts[0] === highest.parts[0] && parts[1] === highest.parts[1]
  const formats = formatsFor(highest.core)
  const proven = formats.find((format) => {
    const hits = known.filter((each) => matches(format, each))
    return !YEAR_ONLY.test(format) && hits.length > known.length / 2 && hits.some(isLatest)
  })
  if (proven) return { proven, isOpen: true }

  const yearly = /^\d{4}/.test(highest.core) ? 'YYYY.MICRO' : 'YY.MICRO'
  const yearsMatch = known.every((each) => matches(yearly, { ...each, core: `${each.parts[0] ?? 0}.0` }))
  // Any project may pass through version 26 in 2026. Two such years are no accident.
  const years = new Set(known.map(({ parts }) => parts[0])).size
  const isYearly = yearsMatch && years >= (yearly === 'YY.MICRO' ? 2 : 1)
  const isOpen = yearsMatch || isPlainlyDated(highest.core)
  if (isYearly && formats.includes(yearly) && dated.every(({ parts }) => parts.length === 2)) {
    return { proven: yearly, isOpen }
  }
  // A second number that is no month or week counts the year's releases.
  const counts =
    known.length > 2 && years > 1 && dated.every(({ core }) => /^\d+\.(?:0|[1-9]\d*)(?:\.\d+)?$/.test(core))
  return { proven: isYearly && counts ? yearly.replace('.', '.MINOR.') : undefined, isOpen }
}

/** No one counts up to 2026.1, or pads 21.04, by semver. */
function isPlainlyDated(core: string): boolean {
  return /^20\d\d|^\d\d\.0\d/.test(core)
}

function refuseToGuess(message: string): never {
  const help =
    'Set scheme: semver or decimal to count on from the last tag, or calver to take the version from the date.'
  return fail('ambiguous-scheme', message, help)
}
