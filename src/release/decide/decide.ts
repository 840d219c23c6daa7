import { posix } from 'node:path'
import type { Change } from '../../changes/change.ts'
import { highestBump } from '../../common/bump.ts'
import { fail, notice, ProblemError, type Problem, type Problems } from '../../common/problem.ts'
import { listed } from '../../common/words.ts'
import type { Need } from '../../workspace/member.ts'
import { membersOf } from '../survey/packages/layout.ts'
import { attributed } from '../survey/plugins.ts'
import type { Repository } from '../survey/repository.ts'
import { ADD_CHANGE_FILE, NO_CHANGE_FILE, type WantedBump } from './bump.ts'
import { atLeastAPatch, consider, type Candidate, type Decision } from './candidate.ts'
import { whyDormant } from './dormant.ts'
import { decideVersion } from './version.ts'

type Choose = (candidate: Candidate, wanted: WantedBump) => Promise<Decision>

/**
 * The packages to release, in publishing order: those with changes, their groups, and dependents whose ranges break.
 * Where there is none, a notice says why.
 */
export async function decide(
  repository: Repository,
  keepsEdits: boolean,
  problems: Problems,
  rules = { consider, decideVersion },
): Promise<Decision[]> {
  const all = await Promise.all(
    repository.packages.map((each) => rules.consider(repository, each, keepsEdits, problems)),
  )
  const { group: named, versioning, dependents } = repository.root.config.root
  const dormant = new Map(all.map((each) => [each, whyDormant(repository, each)]))
  const candidates = all.filter((each) => !dormant.get(each))
  const picked = candidates.filter((each) => each.package.isPicked)
  const groupOf = (candidate: Candidate) => {
    const group = repository.groups.find((some) => some.includes(candidate.package))
    // Where change files say what moves, a group that is only guessed from past releases does not.
    const isGiven = named.length > 0 || versioning === 'shared' || candidate.package.member?.inheritsVersion
    if (!group || (candidate.pending.ignoresCommits && !isGiven)) return [candidate]
    return candidates.filter((other) => group.includes(other.package) && !other.pending.heldBack)
  }
  const isOneVersion = picked.every((each) => groupOf(picked[0] ?? each).includes(each))
  if (repository.root.context.options['release-as'] && !isOneVersion) {
    const message = 'release-as names one version, but each package has its own.'
    fail('bad-option', message, 'Choose the package with the package option.')
  }
  const choose: Choose = (candidate, wanted) =>
    rules.decideVersion(repository, candidate, wanted, problems).catch((thrown: unknown) => {
      const name = candidate.package.member?.name
      throw thrown instanceof ProblemError ? new ProblemError(...attributed(thrown.problems, name)) : thrown
    })

  const wanted = new Map(picked.flatMap((each) => ('bump' in each.verdict ? [[each, each.verdict] as const] : [])))
  const decided = new Map<Candidate, Decision>()
  const byPath = new Map(candidates.flatMap((each) => membersOf(each.package).map(({ path }) => [path, each])))
  const movedFor = (candidate: Candidate, matters: (need: Need, decision: Decision) => boolean) =>
    membersOf(candidate.package)
      .flatMap(({ needs }) => needs)
      .flatMap((need) => {
        const other = byPath.get(need.path)
        const decision = other && other !== candidate && decided.get(other)
        return decision && !need.isDev && matters(need, decision) ? [decision] : []
      })
  const outgrown = (candidate: Candidate) => movedFor(candidate, (need, { version }) => !need.fits(version))
  const followed = (candidate: Candidate) => (dependents === 'always' ? movedFor(candidate, () => true) : [])

  // Each package is decided once, so a cycle ends.
  for (let waiting = [...wanted.keys()]; waiting.length > 0;) {
    for (const candidate of waiting) {
      if (decided.has(candidate)) continue
      for (const [each, decision] of await decideTogether(groupOf(candidate), wanted, choose))
        decided.set(each, decision)
    }
    // A change file that is about to be deleted takes along every package that it names.
    const deleted = new Set([...decided.keys()].flatMap(changeFilesOf))
    const isDrawnIn = (each: Candidate) =>
      outgrown(each).length + followed(each).length > 0 || changeFilesOf(each).some((it) => deleted.has(it))
    waiting = candidates.filter((each) => !decided.has(each) && !each.pending.heldBack && isDrawnIn(each))
    // Its own unreleased changes go out with it, so they size the bump.
    for (const each of waiting) wanted.set(each, wanted.get(each) ?? atLeastAPatch(each))
  }

  const passedOver = all.flatMap((each) =>
    each.package.isPicked && 'bump' in each.verdict ? (dormant.get(each) ?? []) : [],
  )
  problems.add(...passedOver, ...(decided.size === 0 ? [nothing(picked)] : []))
  return candidates.flatMap((each) => {
    const decision = decided.get(each)
    if (!decision) return []
    // A range on a prerelease admits its final version, but the notes should not end on the prerelease.
    const promoted = isPromotion(decision) ? movedFor(each, (_, other) => isPromotion(other)) : []
    return [withDependencies(decision, outgrown(each), [...promoted, ...followed(each)])]
  })
}

/** One version for all: the highest that any of them would get by the largest bump. */
async function decideTogether(
  group: readonly Candidate[],
  wanted: ReadonlyMap<Candidate, WantedBump>,
  choose: Choose,
): Promise<[Candidate, Decision][]> {
  const leaders = group.flatMap((each) => wanted.get(each) ?? [])
  const [leader] = leaders
  const [only] = group
  if (!leader || !only) return []
  if (group.length === 1) return [[only, await choose(only, leader)]]

  const bump = highestBump(leaders.map((each) => ({ ...each, reason: '' }))) ?? leader.bump
  const apart = await Promise.all(group.map((each) => choose(each, { ...leader, bump })))
  const exact = apart.map(({ version }) => version).reduce((a, b) => (only.package.scheme.compare(a, b) >= 0 ? a : b))
  return Promise.all(
    group.map(async (each): Promise<[Candidate, Decision]> => {
      const others = listed(group.filter((other) => other !== each).map(nameOf), 'and', 5)
      const reasons = [...(wanted.get(each)?.reasons ?? []), `It shares its version with ${others}.`]
      return [each, await choose(each, { ...leader, bump, exact, reasons })]
    }),
  )
}

function changeFilesOf({ pending, context }: Candidate): string[] {
  return pending.changes.flatMap(({ file }) => (file === undefined ? [] : posix.join(context.path, file)))
}

function isPromotion({ prerelease, context: { history } }: Decision): boolean {
  return !prerelease && history.last !== history.lastStable
}

/** Says in the notes which dependencies have moved, and in the reasons which of them are out of range. */
function withDependencies(decision: Decision, outgrown: readonly Decision[], others: readonly Decision[]): Decision {
  const changes = [...new Set([...outgrown, ...others])].map((each): Change => {
    const what = `${nameOf(each)} to ${each.version}`
    return { sha: '', type: 'fix', scope: 'deps', subject: `update ${what}`, title: `Update ${what}` }
  })
  if (changes.length === 0) return decision
  const reasons = [...new Set(outgrown)].map((each) => `Its range for ${nameOf(each)} does not admit ${each.version}.`)
  if (reasons.length + decision.reasons.length === 0)
    reasons.push(`It needs ${listed([...new Set(others)].map(nameOf))}.`)
  const { context } = decision
  const { history } = context
  const joined = { changes: [...changes, ...history.changes], newChanges: [...changes, ...history.newChanges] }
  return {
    ...decision,
    reasons: [...decision.reasons, ...reasons],
    context: { ...context, history: { ...history, ...joined } },
  }
}

function nothing(picked: readonly Candidate[]): Problem {
  const [only, second] = picked
  if (only && !second && 'code' in only.verdict) return only.verdict
  if (only && picked.every(({ pending }) => pending.ignoresCommits))
    return notice('nothing-to-release', NO_CHANGE_FILE, ADD_CHANGE_FILE)
  const message = `No commit or note since their last releases calls for one of ${listed(picked.map(nameOf), 'or', 5) || 'the packages'}.`
  const help = 'Choose one with the package option to see why, or set bump to release anyway.'
  return notice('nothing-to-release', message, help)
}

function nameOf(each: Candidate | Decision): string {
  return each.package.name
}
