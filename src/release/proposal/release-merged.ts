import { isError } from '../../common/problem.ts'
import { items } from '../../git/git.ts'
import { readObjects } from '../../git/objects.ts'
import type { Result } from '../../api/result.ts'
import { isPlaceholder, isSameVersion } from '../../ecosystems/shared/spellings.ts'
import { formatTag } from '../../version/tag-format.ts'
import { checkAccess } from '../apply/access.ts'
import { undo } from '../apply/apply.ts'
import { tagAndPush } from '../apply/land.ts'
import { PushInDoubt } from '../apply/push.ts'
import { findAssets } from '../assets.ts'
import { Journal } from '../journal.ts'
import { reopenScope } from '../open.ts'
import { overlaid } from '../phases.ts'
import { readHistories } from '../plan/history.ts'
import { writeNotes } from '../plan/notes.ts'
import { planTagAndPublishing, type Plan, type PlannedRelease } from '../plan/plan.ts'
import { BUILD_PHASES } from '../plan/steps.ts'
import type { Project } from '../project.ts'
import { releaseContext } from '../publishing.ts'
import { batchAt } from '../resume/find.ts'
import { finish } from '../resume/resume.ts'
import type { Package, Scope } from '../scope.ts'
import { publishingTitles, summarise } from '../summary.ts'
import { SourceTree } from '../tree.ts'
import { editedNotes } from './body.ts'
import type { Merged } from './find-merged.ts'

/** Tags the commit that the merge made. From there on it is a pushed release that lacks its publishing. */
export async function releaseMerged(scope: Scope, merged: Merged, isDryRun: boolean, result: Result): Promise<void> {
  const { root } = scope
  const { checkout, problems, request } = root
  const releases = await planReleases(scope, merged)
  const plan: Plan = {
    releases,
    ...{ writes: [], diffs: [], steps: [], builds: [], preparations: [] },
    mayRegenerate: () => false,
    pushes: true,
  }
  const tags = releases.map(({ context }) => context.tag).join(', ')
  const steps = [`Tag commit ${merged.commit.slice(0, 7)} as ${tags}, and push that`, ...publishingTitles(plan)]
  Object.assign(result, { releases: summarise(plan), unchanged: [], steps })
  if (isDryRun && !problems.some(isError)) result.status = 'planned'
  if (isDryRun) return

  const assets = new Map(
    await Promise.all(releases.map(async (each) => [each, await findAssets(each.project)] as const)),
  )
  if (!BUILD_PHASES.some((phase) => root.plugins.has(phase)))
    problems.push(...[...assets.values()].flatMap((found) => found.problems))
  problems.push(...(await checkAccess(root, plan)))
  if (problems.some(isError)) return
  request.reporter.planned?.({ ...result, status: 'planned' })

  const journal = Journal.begin(checkout)
  try {
    await tagAndPush(root, plan, journal, { commit: merged.commit, assets })
    journal.end()
  } catch (thrown) {
    if (thrown instanceof PushInDoubt) result.status = 'unfinished'
    else await undo(root, journal)
    throw thrown
  }

  const summaries = result.releases.map((summary) => ({ ...summary, sha: merged.commit }))
  Object.assign(result, { status: 'unfinished', releases: summaries })
  const quiet = { ...request, reporter: { ...request.reporter, planned: undefined } }
  const pushed = await reopenScope({ root }, quiet, checkout, false)
  const batch = await batchAt(pushed, merged.commit)
  try {
    if (batch) await finish(pushed, batch, { isDryRun, resumed: 'auto', isFirstTry: true }, result)
  } finally {
    result.releases = summaries.map((summary, index) => ({ ...summary, url: result.releases[index]?.url }))
    result.steps = steps
  }
  if (!problems.some(isError)) result.status = 'released'
}

/** The versions and notes as they stand in the merged commit, since people may have changed either in the pull request. */
async function planReleases(scope: Scope, merged: Merged): Promise<PlannedRelease[]> {
  const tree = await treeAt(scope.root, merged)
  const root = { ...scope.root, checkout: { ...scope.root.checkout, head: merged.commit } }
  const surveyed = await readHistories({ ...scope, root, packages: merged.releases.map((each) => each.package) })
  const chosen = await Promise.all(
    surveyed.map(async ({ package: each, history }, index) => {
      const project = {
        ...each.project,
        tree,
        context: { ...each.project.context, files: tree.view(each.project.context.path) },
      }
      const version = await versionIn({ ...each, project }, merged.releases[index]?.version ?? '')
      const tag = formatTag(each.numbering.tagFormat, version, project.context.name)
      return {
        each,
        project,
        history,
        name: project.context.name,
        version,
        tag,
        prerelease: history.scheme.isPrerelease(version) || (project.context.options.trial ?? false),
      }
    }),
  )

  const reasons = [`${merged.pull ? `Pull request #${merged.pull.number}` : 'The release pull request'} was merged.`]
  return Promise.all(
    chosen.map(async ({ each, project, history, version, tag, prerelease }) => {
      const surveyedContext = { ...project.context, history }
      const written = await writeNotes(project, { ...surveyedContext, isWritten: true }, { version, tag, prerelease })
      const notes = editedNotes(merged.pull?.body, project.context.path) ?? written
      const facts = {
        version,
        tag,
        notes,
        together: chosen,
        previous: history.last?.version,
        draft: project.description.draft ?? false,
      }
      return planTagAndPublishing({ project, reasons, context: releaseContext(surveyedContext, each.numbering, facts) })
    }),
  )
}

/** The work tree, with the files that the proposal wrote as the merged commit has them. */
async function treeAt({ checkout }: Project, { commit, proposal }: Merged): Promise<SourceTree> {
  const { git } = checkout
  const paths = items(await git.text(['diff-tree', '-r', '-z', '--name-only', `${proposal.sha}^`, proposal.sha]), '\0')
  const blobs = await readObjects(
    git,
    paths.map((path) => `${commit}:${path}`),
  )
  return new SourceTree(checkout, new Map(paths.map((path) => [path, blobs.get(`${commit}:${path}`)?.content])))
}

/** The manifest's version wins where a person has set another, so that the tag and the package agree. */
async function versionIn({ project, numbering: { scheme, releases } }: Package, proposed: string): Promise<string> {
  const { declaredVersion: declared } = overlaid(await project.plugins.all('describe', project.context))
  if (!declared || isPlaceholder(declared) || isSameVersion(declared, proposed) || !scheme.isVersion(declared))
    return proposed
  return releases.some(({ version }) => scheme.compare(version, declared) === 0) ? proposed : declared
}
