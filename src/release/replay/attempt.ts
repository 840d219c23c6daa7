// Plans a past release again, and compares the plan with what was committed.
import type { Options } from '../../api/options.ts'
import { asWarning, isError, Problems, warning, type Problem } from '../../common/problem.ts'
import { listed } from '../../common/words.ts'
import { ROLES } from '../../plugins/registry.ts'
import { decide } from '../decide/decide.ts'
import { landingOf } from '../landing/landings.ts'
import { planNext } from '../plan/next.ts'
import type { Plan } from '../plan/plan.ts'
import { differencesFrom, type Difference } from '../survey/history/differences.ts'
import type { Repository } from '../survey/repository.ts'
import { packageThen, withPicked, type Scene } from './scene.ts'
import type { Released } from './timeline.ts'

export interface Attempt {
  scene: Scene
  /** The repository as it was. Absent where it could not be opened. */
  past?: Repository
  /** Absent where nextcut would have stopped before it had one. */
  plan?: Plan
  differences: Difference[]
  problems: Problem[]
}

/** Plans with the versions given. `more` are options to try for a package, on the `past` of an earlier attempt. */
export async function attempt(
  today: Repository,
  scene: Scene,
  trial?: { past: Repository; more: (release: Released) => Options },
): Promise<Attempt> {
  const problems = new Problems()
  const past = trial?.past ?? (await scene.open(problems).catch(problems.addThrown))
  const plan = past && (await planAgain(past, scene, trial?.more, problems).catch(problems.addThrown))
  // The other checks are about the clone, the remote and the registries as they are today.
  for (const { package: each, context } of (!trial && plan?.releases) || []) {
    const stampers = each.plugins.only(({ plugin }) => plugin.name === ROLES.stamper)
    if ('history' in context) await stampers.all('check', context, problems)
  }
  today.request.signal?.throwIfAborted()
  const differences = await differencesFrom(today, scene.made, plan?.landing?.commits ? plan.writes : [])
  if (plan) problems.add(...leftToSteps(plan, differences))
  return {
    ...{ scene, past, plan, differences },
    // Today's config may name a file that came later.
    problems: problems.all
      .filter(({ level }) => level !== 'notice')
      .map((problem) => (problem.code === 'missing-file' && plan ? asWarning(problem) : problem)),
  }
}

/** A real release would have committed what its build and its commands wrote. */
function leftToSteps({ steps, writes, mayRegenerate }: Plan, differences: readonly Difference[]): Problem[] {
  const paths = differences
    .map(({ path }) => path)
    .filter((path) => mayRegenerate(path) && !writes.some((it) => it.path === path))
  if (steps.length === 0 || paths.length === 0) return []
  const message = `A replay runs no build or command, so it does not show what they would write in ${listed(paths, 'and', 3)}.`
  return [warning('not-replayed', message, 'To see it, make a release in a spare clone with a remote of its own.')]
}

export function isRefused({ plan, problems }: Attempt): boolean {
  return !plan || problems.some(isError)
}

async function planAgain(
  past: Repository,
  { releases }: Scene,
  more: ((release: Released) => Options) | undefined,
  problems: Problems,
): Promise<Plan> {
  const given = releases.map(
    (each) => [packageThen(past, each), { ...more?.(each), 'release-as': each.version }] as const,
  )
  // A group would overrule the versions that are given.
  return planNext({ ...withPicked(past, new Map(given)), groups: [] }, await landingOf(past), problems)
}

/** The version that nextcut chooses by itself for each release, and why. Only a prerelease's channel is given. */
export async function chooseVersions(past: Repository, { releases }: Scene) {
  const problems = new Problems()
  const choose = async () => {
    const channelOf = ({ package: { scheme }, version }: Released) => ({ channel: scheme.channelOf(version) })
    const picked = new Map(releases.map((each) => [packageThen(past, each), channelOf(each)]))
    return decide(withPicked(past, picked), (await landingOf(past)).commits, problems)
  }
  const decisions = (await choose().catch(problems.addThrown)) ?? []
  const whyNot = problems.all.filter((each) => isError(each) || each.code === 'nothing-to-release')
  return (release: Released) => {
    const decision = decisions.find((each) => each.package.path === packageThen(past, release).path)
    return { version: decision?.version, reasons: [...(decision?.reasons ?? whyNot.map(({ message }) => message))] }
  }
}
