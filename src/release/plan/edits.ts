import { posix } from 'node:path'
import type { PlanContext } from '../../api/context.ts'
import type { CommitAccount } from '../../changes/commits/account.ts'
import type { Problems } from '../../common/problem.ts'
import type { PastOf } from '../../workspace/past-ranges.ts'
import type { Decision } from '../decide/candidate.ts'
import type { Package, Repository } from '../survey/repository.ts'
import type { EditedFiles } from './edited-files.ts'
import { commitAccount, pendingNotes, togetherOf, writeNotes } from './notes.ts'
import { releaseContext } from './publishing.ts'

/** A release whose version and notes are settled. */
export interface Noted {
  readonly package: Package
  readonly context: PlanContext
  readonly reasons: readonly string[]
  readonly commits: CommitAccount
}

export function withNotes(decision: Decision, notes: string, all: readonly Decision[]): Noted {
  const { package: each, context, version, tag, prerelease, reasons } = decision
  const together = togetherOf(all)
  const draft = each.description.draft ?? false
  const facts = { version, tag, prerelease, notes, together, draft, previous: context.history.last?.version }
  return {
    package: each,
    reasons,
    commits: commitAccount(each, context.history, prerelease, notes),
    context: releaseContext({ ...context, pendingNotes: pendingNotes(decision.pending) }, each, facts),
  }
}

/** Plans every edit in `files`: the changelogs, the change files, the workspace's ranges, then the rest. */
export async function planEdits(
  repository: Repository,
  decisions: Decision[],
  files: EditedFiles,
  problems: Problems,
): Promise<Noted[]> {
  const releases: Noted[] = []
  // Side by side, so that git is asked once for all. A package that shares a file with an earlier one goes again.
  const tries = await Promise.all(decisions.map((each) => writeNotes(each, files, problems, decisions)))
  for (const [at, decision] of decisions.entries()) {
    const tried = tries[at]
    const isApart = tried && ![...tried.edits.texts.keys()].some((path) => files.texts.has(path))
    const { notes, edits } = isApart ? tried : await writeNotes(decision, files, problems, decisions)
    files.join(edits)
    releases.push(withNotes({ ...decision, context: files.seenBy(decision.context) }, notes, decisions))
  }
  for (const { context, pending } of decisions) {
    const deletions = pending.flatMap(({ file }) => (file === undefined ? [] : { path: file, text: null }))
    files.apply(context.path, deletions)
  }
  await planVersionEdits(repository, releases, files, problems)
  return releases
}

function pastsIn(top: string, [first]: readonly Noted[]): PastOf {
  return (folder) => {
    const member = first?.context.workspace?.members.find(({ path }) => path === folder)
    const history = member && first?.context.history.ofMember(member)
    if (!first || !history) return undefined
    const fromOwn = (path: string) => posix.relative(`/${first.context.path}`, `/${posix.join(top, path)}`)
    return { history, read: (path, release) => first.context.history.readAtLastRelease(fromOwn(path), release) }
  }
}

/** The edits that follow from the versions alone. */
export async function planVersionEdits(
  { root }: Repository,
  releases: readonly Noted[],
  files: EditedFiles,
  problems: Problems,
): Promise<void> {
  const moves = releases.flatMap(({ context }) =>
    (context.workspace?.released ?? []).map((member) => [member, context.version, context.previous] as const),
  )
  const versions = (some: typeof moves) => new Map(some.map(([{ path }, version]) => [path, version]))
  const listed = moves.filter(([{ ecosystem }]) => ecosystem)
  if (listed.length > 0 && root.plugins.has('edit')) {
    const { moveVersions } = await import('../../workspace/move.ts')
    const lasts = new Map(listed.map(([{ path }, , previous]) => [path, previous]))
    const moved = await moveVersions(files.view(root.path), versions(listed), lasts, pastsIn(root.path, releases))
    files.apply(root.path, moved.edits)
    problems.add(...moved.problems)
  }
  const loose = releases[0]?.context.workspace?.members.filter(({ ecosystem }) => !ecosystem) ?? []
  if (loose.some(({ needs }) => needs.length > 0) && root.plugins.has('edit')) {
    const { moveRanges } = await import('../../workspace/loose.ts')
    files.apply(root.path, await moveRanges(loose, files.view(root.path), versions(moves)))
  }
  // One at a time, since two packages may edit the same file.
  for (const { package: each, context } of releases)
    for await (const { edits } of each.plugins.each('edit', context, problems)) files.apply(each.path, edits)
}
