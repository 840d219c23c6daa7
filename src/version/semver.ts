import increment from 'semver/functions/inc.js'
import type { Bump } from '../common/bump.ts'
import { fail } from '../common/problem.ts'
import { channelOf, nextSuffix } from './channel.ts'
import { requireOnLine } from './line.ts'
import type { NextInput, NextVersion, Scheme } from './scheme.ts'
import { compareNumbers, compareVersions, readDeclared, readVersion, type Spelled } from './spelling.ts'

interface Target {
  core: number[]
  reasons: string[]
}

export const semverScheme: Scheme = {
  name: 'semver',
  example: '1.2.3',
  isVersion: (text) => read(text) !== undefined,
  compare: compareVersions,
  isPrerelease: (version) => Boolean(read(version)?.suffix),
  channelOf: (version) => channelOf(read(version)),
  next,
}

function read(text: string | undefined): Spelled | undefined {
  const version = text === undefined ? undefined : readVersion(text)
  return version && version.core.length >= 2 && version.core.length <= 4 ? version : undefined
}

function next(input: NextInput): NextVersion {
  const last = read(input.last ?? input.lastStable)
  const taken = [...input.taken.flatMap((text) => read(text) ?? []), ...(last ? [last] : [])]
  const target = last ? following(last, input) : first(input)
  const { core, reasons } = input.channel && input.bump === 'patch' ? pastReleased(target, taken) : target
  const numbers = last ? shaped(core, last, taken) : core
  const version = numbers.join('.') + (input.channel ? nextSuffix(core, input.channel, taken) : '')

  requireOnLine(version, input.line)
  if (input.last && compareVersions(version, input.last) <= 0) {
    const message = `The next version would be ${version}, which sorts below the last release, ${input.last}.`
    const help =
      'Channels sort by name (alpha, beta, rc). Use the same or a later one, or start a higher version with bump.'
    fail('version-not-higher', message, help)
  }
  return { version, reasons }
}

/** A prerelease of a version that another branch has released would sort below it. */
function pastReleased(target: Target, taken: readonly Spelled[]): Target {
  const isOut = (core: readonly number[]) => taken.some((it) => !it.suffix && compareNumbers(it.core, core) === 0)
  let { core } = target
  if (!isOut(core)) return target
  while (isOut(core)) core = bumped(core, 'patch')
  return { core, reasons: [`${target.core.join('.')} is released already, from another branch.`] }
}

function first({ declared, bump, explicit }: NextInput): Target {
  const core = readDeclared(declared)?.core
  if (explicit && bump === 'major' && !core?.[0]) {
    return { core: [1, 0, 0], reasons: ['This is the first release, and a major one starts at 1.0.0.'] }
  }
  if (!core) return { core: [0, 1, 0], reasons: ['This is the first release, so it starts at 0.1.0.'] }
  return {
    core: core.length === 1 ? [...core, 0, 0] : core,
    reasons: [`This is the first release, so it takes the project's own version, ${core.join('.')}.`],
  }
}

function following(last: Spelled, input: NextInput): Target {
  const stable = read(input.lastStable) ?? (last.suffix ? undefined : last)
  const reasons: string[] = []
  let core = last.core

  if (stable) {
    const { major = 'minor', minor = 'minor' } = input.belowOne ?? {}
    const early = { major, minor, patch: 'patch' } as const
    const step = stable.core[0] === 0 && !input.explicit ? early[input.bump] : input.bump
    const cause = input.bump === 'major' ? 'a breaking change' : 'a feature'
    if (step !== input.bump) reasons.push(`Below 1.0.0, ${cause} moves the ${step} number.`)
    // A fourth number may count builds. It counts patches where it alone has moved before.
    const cameBefore = ({ core, suffix }: Spelled) =>
      !suffix &&
      compareNumbers(core.slice(0, 3), stable.core.slice(0, 3)) === 0 &&
      compareNumbers(core, stable.core) < 0
    const fourth = step === 'patch' && input.taken.flatMap((it) => read(it) ?? []).some(cameBefore) && stable.core[3]
    core = fourth ? [...stable.core.slice(0, 3), fourth + 1] : bumped(stable.core, step)
  } else if (input.explicit) {
    core = bumped(last.core, input.bump, '-0')
  }
  if (last.suffix && compareNumbers(last.core, core) >= 0) {
    core = last.core
    reasons.push(`It ${input.channel ? 'follows' : 'promotes'} the prerelease ${last.core.join('.')}${last.suffix}.`)
  }
  const floor = readDeclared(input.declared)?.core
  // After 2.2.2.0, a version set to 2.2.2.1 is the patch.
  const passed = input.bump === 'patch' && !last.suffix && floor?.length === 4 ? last.core : core
  if (floor && compareNumbers(floor, passed) > 0) {
    return { core: floor, reasons: [`The project has already set its version to ${input.declared ?? ''}.`] }
  }
  return { core, reasons }
}

/** A prerelease that is already of the bump's size keeps its numbers. */
function bumped([major = 0, minor = 0, patch = 0]: readonly number[], bump: Bump, suffix = ''): number[] {
  return (increment(`${major}.${minor}.${patch}${suffix}`, bump) ?? '').split('.').map(Number)
}

/** Gives `core` as many parts as the project writes. A `1.2` beside `1.2.0` is an alias, and sets no style. */
function shaped(core: readonly number[], last: Spelled, taken: readonly Spelled[]): number[] {
  const opening = taken.filter((version) => compareNumbers(version.core, last.core.slice(0, 2)) === 0)
  const isShort = opening.length > 0 && opening.every((version) => version.core.length === 2)
  const dropsZero = taken.some(({ core }) => core.length === 3 && compareNumbers(core, last.core.slice(0, 3)) === 0)
  const usual = isShort ? 2 : dropsZero && last.core[3] ? 3 : Math.max(3, last.core.length)
  const length = Math.max(usual, core.findLastIndex((part) => part !== 0) + 1)
  return Array.from({ length }, (_, at) => core[at] ?? 0)
}
