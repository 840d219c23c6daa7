import type { Member } from '../../../workspace/member.ts'
import type { Package } from '../repository.ts'
import { membersOf } from './layout.ts'

/** Packages whose last so many stable releases were the same versions, on the same commits, move together. */
const LOCKSTEP = 5

/** The packages that share a version, given the sets of members that must. Groups that overlap become one. */
export function groupsOf(
  packages: readonly Package[],
  wanted: readonly (readonly Member[])[],
  infers: boolean,
): Package[][] {
  const given = wanted.map((some) => packages.filter((each) => membersOf(each).some((member) => some.includes(member))))
  let groups: Package[][] = []
  for (const next of [...given, ...(infers ? inLockstep(packages) : [])].filter((some) => some.length > 1)) {
    const overlapping = groups.filter((each) => each.some((one) => next.includes(one)))
    groups = [...groups.filter((each) => !overlapping.includes(each)), [...new Set([...next, ...overlapping.flat()])]]
  }
  return groups
}

function inLockstep(packages: readonly Package[]): Package[][] {
  const records = packages.map((each) => {
    const { scheme, releases } = each
    const recent = releases.filter(({ version }) => !scheme.isPrerelease(version)).slice(0, LOCKSTEP)
    return { each, length: recent.length, text: recent.map(({ version, commit }) => `${version} ${commit}\n`).join('') }
  })
  const whole = records.filter(({ length }) => length === LOCKSTEP).map(({ text }) => text)
  const shared = new Set(whole.filter((text, at) => whole.indexOf(text) < at))
  // A younger package belongs to the group if it has never been released without it.
  return [...shared].map((record) => records.flatMap(({ each, text }) => (text && record.startsWith(text) ? each : [])))
}
