// A merged release pull request can be taken back: by people, with a revert, or by nextcut, in the next one.
import { revertedCommits } from '../../../changes/commits/changes.ts'
import { readChangedLines, type ChangedLines } from '../../../git/changed-lines.ts'
import { differingFiles, replayText } from '../../../git/replay.ts'
import { mentionsOf } from '../../../stamp/mentions.ts'
import type { WrittenRelease } from '../../plan/written.ts'
import { historyOf } from '../../survey/history/history.ts'
import { commitsAhead } from '../../survey/refs.ts'
import type { Repository } from '../../survey/repository.ts'
import type { SourceTree, Write } from '../../survey/tree.ts'
import type { Merged } from './find-merged.ts'

/** Whether a revert names it, or its version has gone from a file again. The remote's branch counts, not this checkout. */
export async function isWithdrawn(
  repository: Repository,
  { commit, copy, proposal }: Merged,
  written: readonly WrittenRelease[],
  takenBack: readonly Write[],
): Promise<boolean> {
  const ahead = await commitsAhead(repository)
  const reverted = revertedCommits([...ahead, ...(await historyOf(repository)).commits])
  if (reverted.has((copy ?? commit).sha) || (commit.parents.length > 1 && reverted.has(commit.sha))) return true

  const place = { commit: proposal.sha, parent: proposal.parents[0] ?? proposal.sha, folder: '.' }
  const [files = []] = await readChangedLines(repository.checkout.git, [place])
  const versions = written.flatMap(({ decision, proposed }) => [decision.version, proposed.version])
  const hasVersion = (line: string) => versions.some((version) => mentionsOf(line, version).length > 0)
  const isUndone = (tree: SourceTree, { path, added, removed }: ChangedLines) => {
    const lines = tree
      .decoded(path)
      ?.text.split('\n')
      .map((line) => line.trimEnd())
    const stamped = added.filter(hasVersion)
    if (!lines || stamped.length === 0 || stamped.some((line) => lines.includes(line))) return false
    return removed.length > 0 ? removed.every((line) => lines.includes(line)) : !lines.some(hasVersion)
  }
  const then = await treeAt(repository, commit.sha)
  const now = (await treeAt(repository, ahead[0]?.sha ?? repository.commit)).withWrites(takenBack)
  return files.some((file) => isUndone(now, file) && !isUndone(then, file))
}

/** `earlier`, and the writes that undo the merge in the release's own files. A file that has changed too much since stays. */
export async function takeBack(repository: Repository, merged: Merged, earlier: readonly Write[]): Promise<Write[]> {
  const { checkout, tree } = repository
  const { commit, proposal, copy = commit } = merged
  const [beforeMerge = commit.sha] = (commit.parents.length > 1 ? commit : copy).parents
  const [before, after] = [await treeAt(repository, beforeMerge), await treeAt(repository, commit.sha)]
  const current = tree.withWrites(earlier)
  const writes = new Map(earlier.map((write) => [write.path, write]))
  for (const { path } of await differingFiles(checkout.git, `${proposal.sha}^`, proposal.sha)) {
    const [from, to, now] = [after.bytesOf(path), before.bytesOf(path), current.bytesOf(path)]
    const isUntouched = from && now ? from.equals(now) : from === now
    const bytes = isUntouched ? to : from && to && now && (await replayText(checkout.git, from, to, now))
    if (isUntouched || bytes) writes.set(path, { path, bytes, before: tree.bytesOf(path) })
  }
  return [...writes.values()]
}

async function treeAt({ checkout, tree, commit: here }: Repository, commit: string): Promise<SourceTree> {
  return commit === here ? tree : tree.withBlobs(await differingFiles(checkout.git, here, commit))
}
