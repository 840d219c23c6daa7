import { join, posix } from 'node:path'
import { readIfFile } from '../../common/paths.ts'
import { fail, ProblemError } from '../../common/problem.ts'
import { listed } from '../../common/words.ts'
import type { DirtyFile } from '../../git/status.ts'
import { makeCommit, makeTag } from '../../git/write.ts'
import { findAssets, type FoundAssets } from '../assets.ts'
import type { Journal } from '../journal.ts'
import type { Plan, PlannedRelease } from '../plan/plan.ts'
import type { Project } from '../project.ts'
import { isTrial } from '../publishing.ts'
import { followUpMessage, writeTagMessage } from '../record.ts'
import { pushRelease, type RefUpdate } from './push.ts'
import { runSteps } from './run-steps.ts'

export interface Landed {
  /** The tagged commit. */
  commit: string
  /** The branch's new tip: the follow-up commit, where there is one. */
  tip: string
  /** False where another run had pushed the very same. */
  isOurs: boolean
  assets: Map<PlannedRelease, FoundAssets>
}

/** Writes, builds, tests, confirms, commits, tags and pushes. If it throws, the journal can put everything back. */
export async function land(root: Project, plan: Plan, journal: Journal): Promise<Landed> {
  const { checkout, request, context } = root
  const paths = await writeAndRunSteps(root, plan, journal)
  const assets = await assetsOf(plan)
  if (plan.question && (await request.reporter.confirm?.(plan.question)) === false) {
    fail('declined', 'The release was declined.', 'Answer y to release, or pass --yes.')
  }
  request.signal?.throwIfAborted()
  const commit = plan.commit
    ? await makeCommit(checkout, { ...plan.commit, paths, parent: checkout.head })
    : checkout.head
  const tip = await commitFollowUp(root, plan, journal, commit)
  journal.note({ commit })
  const branch = context.options.mode === 'tag' ? undefined : { ref: context.branch ?? '', id: tip }
  return { commit, tip, assets, isOurs: await tagAndPush(root, plan, journal, { commit, branch, assets }) }
}

/** Returns the files to commit. */
export async function writeAndRunSteps(root: Project, plan: Plan, journal: Journal): Promise<string[]> {
  journal.write(plan.writes)
  const changed = await runSteps(root, [...plan.steps, ...plan.preparations], journal)
  return [...(plan.commit?.paths ?? []), ...joiningCommit(root, plan, changed)]
}

/** Resolves to false where another run had pushed the very same. */
export async function tagAndPush(
  root: Project,
  plan: Plan,
  journal: Journal,
  what: Pick<Landed, 'commit' | 'assets'> & { branch?: RefUpdate },
): Promise<boolean> {
  const { checkout, request, remote } = root
  journal.note({ tags: plan.releases.flatMap((release) => (release.tag ? release.context.tag : [])) })
  const tags: RefUpdate[] = []
  for (const release of plan.releases)
    tags.push(...(await tagRelease(release, what.commit, what.assets.get(release)?.paths ?? [])))
  request.signal?.throwIfAborted()

  const proof = tags[0] ?? what.branch
  if (!plan.pushes || !remote || !proof) return true
  request.reporter.progress(`Pushing to ${remote.name}`)
  journal.note({ push: { remote: remote.target, ...proof } })
  return pushRelease(remote, what.branch, tags, checkout.head)
}

/** Refuses a change to a tracked file that the plan neither showed nor names. */
function joiningCommit({ context }: Project, plan: Plan, regenerated: readonly DirtyFile[]): string[] {
  const fromBuild = new Set(plan.builds.flatMap(({ writtenBack }) => writtenBack.map(({ path }) => path)))
  const isNamed = ({ path }: DirtyFile) =>
    fromBuild.has(path) || plan.mayRegenerate(posix.relative(`/${context.path}`, `/${path}`))
  const stray = regenerated.filter((file) => file.state !== 'untracked' && !isNamed(file)).map(({ path }) => path)
  if (stray.length > 0) {
    const help = 'To commit them with the release, name them in allow_dirty or add_files_in under [Git::Commit].'
    fail('stray-change', `The project's commands changed ${listed(stray)}.`, help)
  }
  return regenerated.filter(isNamed).map(({ path }) => path)
}

function archiveOf({ context: { build } }: Pick<PlannedRelease, 'context'>): string[] {
  return build ? [build.archive] : []
}

async function assetsOf({ releases }: Plan): Promise<Landed['assets']> {
  const assets = new Map(
    await Promise.all(
      releases.map(async (release) => [release, await findAssets(release.project, archiveOf(release))] as const),
    ),
  )
  const problems = [...assets.values()].flatMap((found) => found.problems)
  if (problems.length > 0) throw new ProblemError(...problems)
  return assets
}

/** Leaves the released files in the work tree, since they are what gets published. */
async function commitFollowUp({ checkout }: Project, plan: Plan, journal: Journal, parent: string): Promise<string> {
  if (!plan.followUp) return parent
  const { writes, message } = plan.followUp
  const released = writes.map(({ path }) => ({ path, bytes: readIfFile(join(checkout.root, path)) }))
  journal.write(writes)
  const tip = await makeCommit(checkout, {
    parent,
    paths: writes.map(({ path }) => path),
    message: followUpMessage(message, plan.releases.map(({ context }) => context.tag).join(' ')),
    signoff: plan.commit?.signoff,
  })
  journal.write(released)
  return tip
}

async function tagRelease(
  { project, context, tag, publishing }: PlannedRelease,
  commit: string,
  assets: string[],
): Promise<RefUpdate[]> {
  if (!tag) return []
  const { checkout } = project
  const isTagOnly = context.options.mode === 'tag'
  const message = writeTagMessage(tag.message, {
    ...context,
    base: checkout.head,
    publishers: publishing.names,
    isTagOnly,
    isTrial: isTrial(context),
    assets: [...new Set([...assets, ...archiveOf({ context })])],
  })
  const id = await makeTag(checkout, { ...tag, name: context.tag, commit, message, date: context.moment.instant })
  return [{ ref: context.tag, id }]
}
