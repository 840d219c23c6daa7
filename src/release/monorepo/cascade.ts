import type { Change } from '../../changes/commits/changes.ts'
import { highestBump } from '../../common/bump.ts'
import { fail, notice, ProblemError, type Problem } from '../../common/problem.ts'
import { listed } from '../../common/words.ts'
import type { Need } from '../../workspace/member.ts'
import { attributed } from '../phases.ts'
import { consider, type Candidate, type Chosen } from '../plan/candidate.ts'
import type { Surveyed } from '../plan/history.ts'
import type { Intent } from '../plan/intent.ts'
import type { Scope } from '../scope.ts'
import { membersOf } from './layout.ts'

type Monorepo = NonNullable<Scope['monorepo']>

/** The packages to release, in publishing order: those with changes, their groups, and dependents whose ranges break. */
export async function chooseReleases(
  scope: Scope,
  { picked, dormant, groups }: Monorepo,
  surveyed: readonly Surveyed[],
): Promise<Chosen[]> {
  const considered = await Promise.all(surveyed.map(async (each) => naming(await consider(each, scope.refs))))
  const candidates = considered.filter((each) => !dormant.has(each.surveyed.package))
  const isPicked = (candidate: Candidate) => picked.has(candidate.surveyed.package)
  const groupOf = (candidate: Candidate) => {
    const group = groups.find((some) => some.includes(candidate.surveyed.package))
    return group ? candidates.filter((other) => group.includes(other.surveyed.package)) : [candidate]
  }
  refuseVagueVersion(scope, candidates.filter(isPicked), groupOf)

  const intents = new Map(
    candidates.flatMap((each) => (isPicked(each) && 'bump' in each.verdict ? [[each, each.verdict] as const] : [])),
  )
  const chosen = new Map<Candidate, Chosen>()
  const byPath = new Map(candidates.flatMap((each) => membersOf(each.surveyed.package).map(({ path }) => [path, each])))
  const movedFor = (candidate: Candidate, matters: (need: Need, release: Chosen) => boolean) =>
    membersOf(candidate.surveyed.package)
      .flatMap(({ needs }) => needs)
      .flatMap((need) => {
        const other = byPath.get(need.path)
        const release = other && other !== candidate && chosen.get(other)
        return release && !need.isDev && matters(need, release) ? [release] : []
      })
  const outgrown = (candidate: Candidate) => movedFor(candidate, (need, { version }) => !need.fits(version))

  // Each package is chosen once, so a cycle ends.
  for (let waiting = [...intents.keys()]; waiting.length > 0;) {
    for (const candidate of waiting) {
      if (chosen.has(candidate)) continue
      for (const [each, release] of await chooseTogether(groupOf(candidate), intents)) chosen.set(each, release)
    }
    waiting = candidates.filter((each) => !chosen.has(each) && outgrown(each).length > 0)
    // Its own unreleased changes go out with it, so they size the bump.
    for (const each of waiting)
      intents.set(each, 'bump' in each.verdict && isPicked(each) ? each.verdict : each.atLeastAPatch)
  }

  const passedOver = considered.filter(
    (each) => dormant.has(each.surveyed.package) && isPicked(each) && 'bump' in each.verdict,
  )
  scope.root.problems.push(...passedOver.map(noLongerTagged))
  if (chosen.size === 0) scope.root.problems.push(nothing(candidates.filter(isPicked)))
  return candidates.flatMap((each) => {
    const release = chosen.get(each)
    if (!release) return []
    // A range on a prerelease admits its final version, but the notes should not end on the prerelease.
    const promoted = isPromotion(release) ? movedFor(each, (_, other) => isPromotion(other)) : []
    return [withDependencies(release, outgrown(each), promoted)]
  })
}

/** Where no version can follow, the refusal names the package. */
function naming(candidate: Candidate): Candidate {
  const refuse = (thrown: unknown) => {
    throw thrown instanceof ProblemError ? new ProblemError(...attributed(thrown.problems, nameOf(candidate))) : thrown
  }
  return { ...candidate, choose: (intent) => candidate.choose(intent).catch(refuse) }
}

/** One version for all: the highest that any of them would get by the largest bump. */
async function chooseTogether(
  group: readonly Candidate[],
  intents: ReadonlyMap<Candidate, Intent>,
): Promise<[Candidate, Chosen][]> {
  const leaders = group.flatMap((each) => intents.get(each) ?? [])
  const [leader] = leaders
  const [only] = group
  if (!leader || !only) return []
  if (group.length === 1) return [[only, await only.choose(leader)]]

  const bump = highestBump(leaders.map((intent) => ({ ...intent, reason: '' }))) ?? leader.bump
  const proposals = await Promise.all(group.map((each) => each.choose({ ...leader, bump })))
  const { scheme } = only.surveyed.history
  const exact = proposals.map(({ version }) => version).reduce((a, b) => (scheme.compare(a, b) >= 0 ? a : b))
  return Promise.all(
    group.map(async (each): Promise<[Candidate, Chosen]> => {
      const others = listed(group.filter((other) => other !== each).map(nameOf), 'and', 5)
      const reasons = [...(intents.get(each)?.reasons ?? []), `It shares its version with ${others}.`]
      return [each, await each.choose({ ...leader, bump, exact, reasons })]
    }),
  )
}

function isPromotion({ prerelease, surveyed: { history } }: Chosen): boolean {
  return !prerelease && history.last !== history.lastStable
}

/** Says in the notes which dependencies have moved, and in the reasons which of them are out of range. */
function withDependencies(release: Chosen, outgrown: readonly Chosen[], promoted: readonly Chosen[]): Chosen {
  const labels = (moved: readonly Chosen[]) =>
    [...new Set(moved)].map(({ surveyed, version }) => [surveyed.package.project.context.name, version] as const)
  const changes = labels([...outgrown, ...promoted]).map(([name, version]): Change => {
    const subject = `update ${name} to ${version}`
    return { sha: '', type: 'fix', scope: 'deps', subject, title: `Update ${name} to ${version}` }
  })
  const { history } = release.surveyed
  return {
    ...release,
    reasons: [
      ...release.reasons,
      ...labels(outgrown).map(([name, version]) => `Its range for ${name} does not admit ${version}.`),
    ],
    surveyed: {
      ...release.surveyed,
      history: {
        ...history,
        changes: [...changes, ...history.changes],
        newChanges: [...changes, ...history.newChanges],
      },
    },
  }
}

function refuseVagueVersion(
  { root }: Scope,
  picked: readonly Candidate[],
  groupOf: (candidate: Candidate) => Candidate[],
): void {
  const [first] = picked
  if (root.context.options['release-as'] && first && !picked.every((each) => groupOf(first).includes(each))) {
    fail(
      'bad-option',
      'release-as names one version, but each package has its own.',
      'Choose the package with the package option.',
    )
  }
}

function nothing(picked: readonly Candidate[]) {
  const [only, second] = picked
  if (only && !second && 'code' in only.verdict) return only.verdict
  const message = `No commit or note since their last releases calls for one of ${listed(picked.map(nameOf), 'or', 5) || 'the packages'}.`
  return notice(
    'nothing-to-release',
    message,
    'Choose one with the package option to see why, or set bump to release anyway.',
  )
}

function noLongerTagged(candidate: Candidate): Problem {
  const name = nameOf(candidate)
  const message = `${name} is private, and its version has moved on without tags, so it is not released.`
  return notice('left-alone', message, `To release it, add [Package / ${name}] to the config.`)
}

function nameOf({ surveyed }: Candidate): string {
  return surveyed.package.project.context.name
}
