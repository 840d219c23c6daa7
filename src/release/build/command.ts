import { fail, isError, ProblemError, type Problem } from '../../common/problem.ts'
import type { Request } from '../../model/request.ts'
import { formatTag } from '../../version/tag-format.ts'
import { runSteps } from '../apply/run-steps.ts'
import { stepContext } from '../apply/step-context.ts'
import { Journal } from '../journal.ts'
import { openScope } from '../open.ts'
import { consider, type Chosen } from '../plan/candidate.ts'
import { planEdits } from '../plan/edits.ts'
import { readHistories, type Surveyed } from '../plan/history.ts'
import { BUILD_PHASES, planSteps, type Releasing } from '../plan/steps.ts'
import { exactVersion, wantsTrial } from '../plan/version.ts'
import { openCheckoutFor } from '../project.ts'
import { releaseContext } from '../publishing.ts'
import { readRecord } from '../record.ts'
import type { Scope } from '../scope.ts'
import { readTagNotes } from '../tags.ts'
import type { Build } from './build.ts'

interface Wishes {
  tests: boolean
  isDryRun: boolean
}

/** Builds what a release would, whether or not there is anything to release. The sources end up as they were. */
export async function buildAlone(request: Request, { tests, isDryRun }: Wishes, problems: Problem[]): Promise<Build[]> {
  const asking = { ...request, isForReal: !isDryRun, implies: ['Archive', ...(tests ? ['TestRelease'] : [])] }
  const scope = await openScope(asking, await openCheckoutFor(request), problems, { isDryRun: true, inspects: false })
  const { root } = scope
  const phases = [...BUILD_PHASES, ...(tests ? (['test'] as const) : [])]
  const { steps, builds } = await planSteps(root, await releasesIn(scope), phases, { isRelease: false })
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
      journal.end()
    }
  } else for (const { project, context, step } of steps) await step.run(stepContext(project, context))
  for (const build of builds) build.writeBack()
  return builds
}

async function releasesIn(scope: Scope): Promise<Releasing[]> {
  const surveyed = (await readHistories(scope)).filter((each) => scope.monorepo?.picked.has(each.package) ?? true)
  const again = await Promise.all(surveyed.map((each) => releasedAtHead(scope, each)))
  const chosen: Chosen[] = []
  for (const each of surveyed.filter((_, index) => !again[index])) chosen.push(await nextOf(scope, each))
  if (surveyed.length === 0) fail('bad-option', 'There is no package to build.', 'Name one with package.')
  return [
    ...again.filter((each) => each !== undefined),
    ...(chosen.length > 0 ? await planEdits(scope.root, chosen) : []),
  ]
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

/** An untouched checkout of a release builds that release's archive again. */
async function releasedAtHead({ refs }: Scope, { package: { project, numbering }, history: { last } }: Surveyed) {
  const { checkout, context, config } = project
  const { bump = 'auto', channel, date, trial, 'release-as': releaseAs } = config.input.given
  const isPlain =
    bump === 'auto' &&
    !channel &&
    !date &&
    !trial &&
    !releaseAs &&
    context.dirty.every(({ state }) => state === 'untracked')
  const tag = isPlain && last?.commit === checkout.head ? refs.tags.get(last.tag) : undefined
  const record = tag && readRecord((await readTagNotes(project, [tag])).get(tag.name)?.message ?? '')
  if (!last || !record || record.isTagOnly) return undefined
  const together = [{ name: context.name, ...last }]
  return { project, context: releaseContext(context, numbering, { ...last, ...record, together }) }
}
