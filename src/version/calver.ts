import { formatDate } from '../common/date-format.ts'
import type { Moment } from '../common/moment.ts'
import { fail } from '../common/problem.ts'
import { calverFormat, type CalverFormat, type Fields } from './calver-format.ts'
import { channelOf, nextSuffix } from './channel.ts'
import { decimalScheme, refuseChannel } from './decimal.ts'
import { requireOnLine } from './line.ts'
import type { NextInput, Scheme } from './scheme.ts'
import { semverScheme } from './semver.ts'
import { compareVersions, readVersion } from './spelling.ts'

type Order = Pick<Scheme, 'isVersion' | 'compare' | 'isPrerelease' | 'channelOf'>

const PERL_DECIMAL = /^MAJOR\.\w+MICRO$/
const EXAMPLE: Moment = { instant: new Date('2026-03-31T00:00:00Z'), timeZone: 'UTC' }

/** Versions from the date. `major` is the lowest value of `MAJOR`; without it the tags decide, else it is 1. */
export function calverScheme(format: string, major?: number): Scheme {
  const form = calverFormat(format)
  const isDecimal = PERL_DECIMAL.test(format)
  const order: Order = isDecimal ? decimalScheme() : dottedOrder(form)
  const fieldsOf = (version: string | undefined) => (version ? form.read(version)?.fields : undefined)

  function counterFor(period: Fields, { taken, last, lastStable }: NextInput): number {
    let counter = 0
    for (const version of [...taken, last ?? '', lastStable ?? '']) {
      const fields = fieldsOf(version)
      if (!fields || form.write({ ...fields, micro: 0 }) !== form.write({ ...period, micro: 0 })) continue
      // A prerelease leads up to its number, while Perl's 1.263520_001 comes after it.
      if (isDecimal || !order.isPrerelease(version)) counter = Math.max(counter, (fields.micro ?? 0) + 1)
      else if (version === last) counter = Math.max(counter, fields.micro ?? 0)
    }
    requireRoom(format, form, period, counter)
    return counter
  }

  function minorFor(period: Fields, { taken, last, lastStable, bump }: NextInput): number {
    const periodOf = (fields: Fields) => form.write({ ...fields, minor: 0, micro: 0 })
    const [newest, stable] = [fieldsOf(last), fieldsOf(lastStable)]
    const minorIn = (fields: Fields | undefined) =>
      fields && periodOf(fields) === periodOf(period) ? fields.minor : undefined
    // Some projects open a year with 26.0.0, and others with 26.1.0.
    const opensAtOne = taken.some((version) => fieldsOf(version)) && !taken.some((it) => fieldsOf(it)?.minor === 0)
    const released = minorIn(stable)
    const next = released === undefined ? Number(opensAtOne) : released + Number(bump !== 'patch')
    return Math.max(next, minorIn(newest) ?? 0)
  }

  return {
    ...order,
    name: 'calver',
    format,
    example: form.write({ ...form.fieldsAt(EXAMPLE), major: major ?? 1 }),
    next(input) {
      const { last, line, channel, moment } = input
      if (isDecimal) refuseChannel(channel)
      const kept = line && fieldsOf(last)
      // A maintenance line from before the move to calver keeps its old numbering.
      if (line && last && !kept) {
        return (isDecimal ? decimalScheme() : semverScheme).next({ ...input, bump: 'patch', declared: undefined })
      }

      const dated = { ...form.fieldsAt(moment), major: majorFor(input, major) }
      const period = kept ?? { ...dated, minor: form.has('minor') ? minorFor(dated, input) : undefined }
      const core = form.write({ ...period, micro: counterFor(period, input) })
      const taken = [...input.taken, last ?? ''].flatMap((text) => readVersion(dotted(form, text)) ?? [])
      const version = core + (channel ? nextSuffix(core.split(/[.-]/).map(Number), channel, taken) : '')

      requireOnLine(version, line)
      const day = formatDate(moment, 'yyyy-MM-dd')
      if (last && order.compare(version, last) <= 0) {
        const message = `The date ${day} gives ${version}, which is not higher than the last release, ${last}.`
        const help = `Check date, time-zone${channel ? ', channel' : ''} and calver-format: a release cannot go back in time.`
        fail('version-not-higher', message, help)
      }
      const reason = kept
        ? 'A maintenance line keeps its date, and only MICRO counts on.'
        : `The format ${format} gives ${core} on ${day} (${moment.timeZone}).`
      return { version, reasons: [reason] }
    },
  }
}

/** Any dotted version counts, so that releases from before the move to calver are still releases. */
function dottedOrder(form: CalverFormat): Order {
  const read = (text: string) => readVersion(dotted(form, text))
  return {
    isVersion: (text) => (read(text)?.core.length ?? 0) >= (form.read(text) ? 1 : 2),
    compare: (a, b) => compareVersions(dotted(form, a), dotted(form, b)),
    isPrerelease: (version) => Boolean(read(version)?.suffix),
    channelOf: (version) => channelOf(read(version)),
  }
}

/** The hyphens of `2026-03-31` separate numbers, and start no prerelease. */
function dotted(form: CalverFormat, version: string): string {
  const rest = version.includes('-') ? form.read(version)?.rest : undefined
  return rest === undefined ? version : version.slice(0, version.length - rest.length).replaceAll('-', '.') + rest
}

function majorFor({ last, lastStable, bump }: NextInput, lowest: number | undefined): number {
  if (last === undefined) return lowest ?? 1
  const leading = (version: string) => Number(/\d+/.exec(version)?.[0] ?? 0)
  const moved = lastStable !== undefined && bump === 'major' ? leading(lastStable) + 1 : 0
  return Math.max(lowest ?? 0, leading(last), moved)
}

function requireRoom(format: string, form: CalverFormat, period: Fields, counter: number): void {
  if (counter > 0 && !form.has('micro')) {
    const message = `${form.write(period)} is already released, and the format ${format} has no counter for a second release.`
    const help = `Add MICRO to calver-format, as in ${format}.MICRO, or wait until the date gives a new version.`
    fail('no-counter', message, help)
  }
  if (counter > 9 && form.isCounterJoined) {
    const message = `The format ${format} has one digit for MICRO, so ${form.write({ ...period, micro: counter })} would sort out of order.`
    fail('no-counter', message, 'Wait until the date gives a new version, or name one with release-as.')
  }
}
