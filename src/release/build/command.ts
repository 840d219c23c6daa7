import { fail, isError, ProblemError, type Problem } from '../../common/problem.ts'
import type { Request } from '../../api/request.ts'
import { formatTag } from '../../version/tag-format.ts'
import { recover } from '../apply/recover.ts'
import { runSteps } from '../apply/run-steps.ts'
import { stepContext } from '../apply/step-context.ts'
import { Journal } from '../journal.ts'
import { openScope } from '../open.ts'
import { consider, type Chosen } from '../plan/candidate.ts'
import { choose } from '../plan/choose.ts'
import { planEdits } from '../plan/edits.ts'
import { readHistories, type Surveyed } from '../plan/history.ts'
import { BUILD_PHASES, joinsCommit, planSteps, type PlannedStep, type Releasing } from '../plan/steps.ts'
import { exactVersion, wantsTrial } from '../plan/version.ts'
import { accessFor, openCheckoutFor } from '../project.ts'
import { releaseContext } from '../publishing.ts'
import { readRecord } from '../record.ts'
import type { Scope } from '../scope.ts'
import { readTagNotes } from '../tags.ts'
import type { Build, Purpose } from './build.ts'

interface Wishes {
  tests: boolean
  isDryRun: boolean
}

type Subject = Omit<Purpose, 'isRelease'> & { releases: Releasing[] }

/** Builds what a release would, whether or not there is anything to release. The sources end up as they were. */
export async function buildAlone(request: Request, { tests, isDryRun }: Wishes, problems: Problem[]): Promise<Build[]> {
  const asking = { ...request, isForReal: !isDryRun, implies: ['Archive', ...(tests ? ['TestRelease'] : [])] }
  let checkout = await openCheckoutFor(request)
  const recovered = !isDryRun && (await recover(checkout, accessFor(request)))
  if (recovered) {
    problems.push(recovered)
    checkout = await openCheckoutFor(request)
  }
  const scope = await openScope(asking, checkout, problems, { isDryRun: true, inspects: false })
  const { root } = scope
  const phases = [...BUILD_PHASES, ...(tests ? (['test'] as const) : [])]
  const surveyed = await readHistories(scope)
  const { releases, ...purpose } = (await releasedAtHead(scope, surveyed)) ?? (await upcoming(scope, surveyed))
  const { steps, builds } = await planSteps(root, releases, phases, { ...purpose, isRelease: false })
  if (problems.some(isError)) throw new ProblemError()
  if (isDryRun) return builds

  // Only the project's own commands need the stamped files on disk.
  const projects = [root, ...builds.map(({ project }) => project)]
  if (projects.some(({ plugins }) => [...phases, 'build' as const].some((phase) => plugins.has(phase)))) {
    const journal = Journal.begin(root.checkout)
    try {
      journal.write(root.tree.writes())
      await runSteps(root, steps, journal)
    } finally {
      journal.restore()
      journal.restoreIndex()
      journal.end()
    }
  } else for (const step of steps) await runQuietly(step)
  for (const build of builds) build.writeBack()
  return builds
}

/** Most builds are over before anyone could read of their progress. */
async function runQuietly({ project, context, step }: PlannedStep): Promise<void> {
  const running = stepContext(project, context)
  const timer = setTimeout(() => running.progress(step.title), 2000)
  try {
    await step.run(running)
  } finally {
    clearTimeout(timer)
  }
}

const isPicked = ({ monorepo }: Scope, { package: each }: Surveyed) => monorepo?.picked.has(each) ?? true

/** The packages that the next release would have; where it would have none, all, as a patch. */
async function upcoming(scope: Scope, surveyed: readonly Surveyed[]): Promise<Subject> {
  const { root } = scope
  const picked = surveyed.filter((each) => isPicked(scope, each))
  if (picked.length === 0) fail('bad-option', 'There is no package to build.', 'Name one with package.')
  const planned = scope.monorepo ? await choose({ ...scope, root: { ...root, problems: [] } }, surveyed) : []
  const chosen = planned.some((each) => isPicked(scope, each.surveyed)) ? planned : []
  if (chosen.length === 0) for (const each of picked) chosen.push(await nextOf(scope, each))

  const edited = await planEdits(root, chosen)
  const mayHaveNewFiles =
    root.context.dirty.length > 0 || edited.some(({ project }) => project.plugins.has('beforeBuild'))
  const commit =
    mayHaveNewFiles && root.context.options.mode !== 'tag'
      ? await root.plugins.reportingTo([]).merged('commit', edited[0].context)
      : undefined
  const releases = edited.filter(({ project }) => picked.some((each) => each.package.project === project))
  return { releases, joins: joinsCommit(root, commit) }
}

async function nextOf({ refs }: Scope, surveyed: Surveyed): Promise<Chosen> {
  const { context, description } = surveyed.package.project
  const { scheme } = surveyed.history
  const asked = context.options['release-as'] ?? description.version
  const exact = asked && exactVersion(asked, description)
  // A version that is set by hand can be built even where it could not be released again.
  if (exact && scheme.isVersion(exact)) {
    const tag = formatTag(surveyed.package.numbering.tagFormat, exact, context.name)
    const prerelease = wantsTrial(surveyed.package.project, scheme) || scheme.isPrerelease(exact)
    return { surveyed, version: exact, tag, prerelease, reasons: [] }
  }
  const candidate = await consider(surveyed, refs)
  return candidate.choose('bump' in candidate.verdict ? candidate.verdict : candidate.atLeastAPatch)
}

/** An untouched checkout of a release builds that release's archives again. */
async function releasedAtHead(scope: Scope, surveyed: readonly Surveyed[]): Promise<Subject | undefined> {
  const { root, refs } = scope
  const { bump = 'auto', channel, date, trial, 'release-as': releaseAs } = root.config.input.given
  const isTouched = root.context.dirty.some(({ state }) => state !== 'untracked')
  if (bump !== 'auto' || channel || date || trial || releaseAs || isTouched) return undefined

  const found = []
  for (const each of surveyed) {
    const { last } = each.history
    const tag = last?.commit === root.checkout.head ? refs.tags.get(last.tag) : undefined
    const record = tag && readRecord((await readTagNotes(root, [tag])).get(tag.name)?.message ?? '')
    const { name, path } = each.package.project.context
    if (last && record) found.push({ ...last, name, path, record, surveyed: each })
  }
  const together = found.map(({ name, version, tag }) => ({ name, version, tag }))
  const releases = found
    .filter((each) => isPicked(scope, each.surveyed))
    .map(
      ({
        version,
        tag,
        record,
        surveyed: {
          package: { project, numbering },
        },
      }) => ({
        project,
        context: releaseContext(project.context, numbering, { version, tag, ...record, together }),
      }),
    )
  if (releases.length === 0) return undefined
  const isTagOnly = found.some(({ record }) => record.isTagOnly)
  if (isTagOnly) await (await import('../resume/visit.ts')).stampAgain(scope, found)
  return { releases, isCommitted: !isTagOnly }
}
