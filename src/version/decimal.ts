import type { Bump } from '../common/bump.ts'
import { fail } from '../common/problem.ts'
import { requireOnLine } from './line.ts'
import type { NextInput, NextVersion, Scheme } from './scheme.ts'
import { compareNumbers } from './spelling.ts'

const DECIMAL = /^(?:\d+(?:\.\d*)?|\.\d+)(?:(?<=\d)_\d+)?$/
const TUPLE = /^(?:v\d+(?:\.\d+)*|\d+(?:\.\d+){2,})(?:_\d+)?$/

/** Perl's versions: `0.009` is followed by `0.010`, and `1.9` is higher than `1.10`. */
export function decimalScheme(firstVersion = '0.001'): Scheme {
  if (!isPerlVersion(firstVersion)) {
    fail('bad-option', `The first version, "${firstVersion}", is not a Perl version.`, 'Use one such as 0.001.')
  }
  return {
    name: 'decimal',
    example: '0.001',
    isVersion: isPerlVersion,
    compare: comparePerlVersions,
    isPrerelease: (version) => version.includes('_'),
    channelOf: () => undefined,
    next(input) {
      refuseChannel(input.channel)
      const next = choose(input, firstVersion)
      requireOnLine(next.version, input.line)
      return next
    },
  }
}

export function refuseChannel(channel: string | undefined): void {
  const help =
    'Leave channel out. For a developer release, give release-as a version with an underscore, such as 1.002_001.'
  if (channel) fail('bad-option', `A Perl decimal version has no place for the channel ${channel}.`, help)
}

export function isPerlVersion(text: string): boolean {
  return DECIMAL.test(text) || TUPLE.test(text)
}

export function comparePerlVersions(a: string, b: string): number {
  return compareNumbers(partsOf(a), partsOf(b))
}

/** Perl reads a fraction three digits at a time, so `1.9` is `v1.900`. */
function partsOf(version: string): number[] {
  const digits = version.replace(/[v_]/g, '')
  if (TUPLE.test(version)) return digits.split('.').map(Number)
  const [whole, fraction = ''] = digits.split('.')
  return [Number(whole), ...(fraction.match(/\d{1,3}/g) ?? []).map((group) => Number(group.padEnd(3, '0')))]
}

function choose({ last, declared, bump, explicit }: NextInput, firstVersion: string): NextVersion {
  const floor = declared && isPerlVersion(declared) && comparePerlVersions(declared, '0') > 0 ? declared : undefined
  // The tag's format supplies the v, unless the versions themselves hold one.
  const own = last?.startsWith('v') ? floor : floor?.replace(/^v(?=\d+\.\d+\.)/, '')
  if (last === undefined) {
    const version = own ?? firstVersion
    const source = own ? "takes the project's own version," : 'starts at'
    return { version, reasons: [`This is the first release, so it ${source} ${version}.`] }
  }
  if (!isPerlVersion(last) || (TUPLE.test(last) && last.includes('_'))) {
    fail('bad-version', `Perl's rules give no version after ${last}.`, 'Name the next version with release-as.')
  }
  const size = explicit ? bump : 'patch'
  const version = TUPLE.test(last) ? nextTuple(last, size) : nextDecimal(last, size)
  // After 12.0, a version set to 12.01 is the next, though counting on gives the higher 12.1.
  const isFiner = size === 'patch' && own !== version && !own?.includes('_')
  if (own && comparePerlVersions(own, isFiner ? last : version) > 0) {
    return { version: own, reasons: [`The project has already set its version to ${own}.`] }
  }
  const reasons = size === 'patch' ? ['A decimal version counts on by one, whatever the size of the changes.'] : []
  if (version.includes('_')) reasons.push(`${last} is a developer release, and so is this; a minor bump ends the run.`)
  return { version, reasons }
}

function nextTuple(version: string, bump: Bump): string {
  const parts = partsOf(version)
  let at = Math.min({ major: 0, minor: 1, patch: Infinity }[bump], parts.length - 1)
  while (at > 0 && (parts[at] ?? 0) >= 999) at--
  const moved = parts.map((part, index) => (index < at ? part : index === at ? part + 1 : 0))
  return (version.startsWith('v') ? 'v' : '') + moved.join('.')
}

function nextDecimal(version: string, bump: Bump): string {
  if (bump === 'patch') return countOn(version.endsWith('.') ? `${version}0` : version)
  const [stable = '', trial] = version.split('_')
  const [whole = '', fraction = ''] = stable.split('.')
  if (!fraction) return countOn(whole + (trial ?? ''))
  if (bump === 'major') return `${BigInt(whole) + 1n}.${'0'.repeat(fraction.length)}`
  // Only a long fraction has a minor part of its own: 1.002003 is v1.2.3.
  const minor = fraction.length >= 6 ? fraction.slice(0, 3) : fraction
  return countOn(`${whole}.${minor}`) + '0'.repeat(fraction.length - minor.length)
}

/** Adds one to the last digit and carries. The dot and the underscore keep their distance from the end. */
function countOn(version: string): string {
  const tail = version.replace(/^\d*/, '')
  const width = tail.replace(/\D/g, '').length
  const digits = String(BigInt(version.replace(/\D/g, '')) + 1n).padStart(width + 1, '0')
  let at = digits.length - width
  return digits.slice(0, at) + tail.replace(/\d/g, () => digits.charAt(at++))
}
