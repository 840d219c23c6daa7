import { fail, Problems } from '../../common/problem.ts'
import { atLeastAPatch, consider, type Decision } from '../decide/candidate.ts'
import { decide } from '../decide/decide.ts'
import { decideVersion, decisionFor, exactVersion } from '../decide/version.ts'
import { historyOf } from '../survey/history/history.ts'
import { recordOf } from '../survey/refs.ts'
import type { Package, Repository } from '../survey/repository.ts'
import { EditedFiles } from './edited-files.ts'
import { planEdits } from './edits.ts'
import { planOf, type Landing, type Plan } from './plan.ts'
import { NO_PUBLISHING } from './publishing.ts'
import { recordedContext, writesOf } from './recorded.ts'
import { BUILD_PHASES, joinsCommit, planSteps } from './steps.ts'

/** Builds what a release would, whether or not there is anything to release. */
export async function planBuildOnly(
  repository: Repository,
  landing: Landing,
  tests: boolean,
  problems: Problems,
): Promise<Plan> {
  const files = new EditedFiles(repository.tree)
  const found =
    (await releasedAtHead(repository, files, problems)) ?? (await upcoming(repository, landing, files, problems))
  const releases = found.releases
    .filter((release) => release.package.isPicked)
    .map((release) => ({ ...release, reasons: [], publishing: NO_PUBLISHING, due: [] }))
  const phases = [...BUILD_PHASES, ...(tests ? (['test'] as const) : [])]
  const work = { ...found, phases, writes: files.writes(), isRelease: false }
  const { steps, builds } = await planSteps(repository, releases, work, problems)
  // Only the project's own commands need the stamped files on disk.
  const isOnDisk = steps.some((each) => 'step' in each || !each.build.assembled)
  return planOf(repository, { releases, steps, builds, writes: isOnDisk ? work.writes : [] })
}

/** The packages that the next release would have; where it would have none, all, as a patch. */
async function upcoming(repository: Repository, { commits }: Landing, files: EditedFiles, problems: Problems) {
  const { root, packages } = repository
  const picked = packages.filter(({ isPicked }) => isPicked)
  if (picked.length === 0) fail('bad-option', 'There is no package to build.', 'Name one with package.')
  // Packages can draw each other into a release.
  const planned = packages.length > 1 ? await decide(repository, commits, new Problems()) : []
  const decisions = planned.some((each) => each.package.isPicked) ? planned : []
  if (decisions.length === 0)
    for (const each of picked) decisions.push(await nextOf(repository, each, commits, problems))

  const releases = await planEdits(repository, decisions, files, problems)
  const mayHaveNewFiles =
    root.context.dirty.length > 0 || releases.some((each) => each.package.plugins.has('beforeBuild'))
  const lead = mayHaveNewFiles && commits ? releases[0]?.context : undefined
  return { releases, joins: joinsCommit(root, lead && (await root.plugins.merged('commit', lead, new Problems()))) }
}

async function nextOf(
  repository: Repository,
  each: Package,
  keepsEdits: boolean,
  problems: Problems,
): Promise<Decision> {
  const candidate = await consider(repository, each, keepsEdits, problems)
  const asked = each.context.options['release-as'] ?? each.description.version
  const exact = asked && exactVersion(asked, each.description)
  // A version that is set by hand can be built even where it could not be released again.
  if (exact && each.scheme.isVersion(exact)) return decisionFor(candidate, exact)
  const { verdict } = candidate
  return decideVersion(repository, candidate, 'bump' in verdict ? verdict : atLeastAPatch(candidate), problems)
}

/** An untouched checkout of a release builds that release's archives again. */
async function releasedAtHead(repository: Repository, files: EditedFiles, problems: Problems) {
  const { root, packages, commit } = repository
  const { bump = 'auto', channel, date, trial, 'release-as': releaseAs } = root.config.input.given
  const isTouched = root.context.dirty.some(({ state }) => state !== 'untracked')
  if (bump !== 'auto' || channel || date || trial || releaseAs || isTouched) return undefined

  const history = await historyOf(repository)
  const reading = packages.map(async (each) => {
    const { last } = history.of(each)
    const record = last?.commit === commit && (await recordOf(repository, last.tag))
    return record ? [{ ...last, path: each.path, record }] : []
  })
  const recorded = (await Promise.all(reading)).flat()
  const rebuilt = recorded.map((release) => recordedContext(repository, release, recorded))
  if (!rebuilt.some((release) => release.package.isPicked)) return undefined
  await writesOf(repository, recorded, files, problems)
  const releases = rebuilt.map((release) => ({ ...release, context: files.seenBy(release.context) }))
  return { releases, isCommitted: !recorded.some(({ record }) => record.isTagOnly) }
}
