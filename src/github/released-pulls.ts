import type { Commit } from '../changes/commits/changes.ts'
import type { GitHubApi } from './api.ts'
import { unlessMissing } from './error.ts'
import type { Pull } from './pulls.ts'

/** GitHub allows 80 new comments a minute, and a workflow's token 1,000 requests an hour. */
export const MOST_PULLS = 50
export const MOST_LOOKUPS = 50

/** The merged pull requests behind `commits`, which come newest first. `isWhole` is false where a limit was met. */
export async function releasedPulls(api: GitHubApi, commits: readonly Commit[]) {
  const named = [...new Set(commits.flatMap((commit) => numberIn(commit) ?? []))]
  const merged = new Set<number>()
  for (const number of named.slice(0, MOST_PULLS)) {
    // The number may be an issue's, or that of a pull request in a fork.
    const pull = await api
      .request<Pull>('GET /repos/{owner}/{repo}/pulls/{pull_number}', { pull_number: number })
      .catch(unlessMissing)
    if (pull?.merged_at) merged.add(number)
  }

  const unknown = unexplained(commits, merged)
  for (const { sha } of unknown.slice(0, merged.size < MOST_PULLS ? MOST_LOOKUPS : 0)) {
    const pulls = await api.request<Pull[]>('GET /repos/{owner}/{repo}/commits/{commit_sha}/pulls', { commit_sha: sha })
    for (const pull of pulls) if (pull.merged_at) merged.add(pull.number)
  }
  return {
    numbers: [...merged].slice(0, MOST_PULLS),
    isWhole: Math.max(named.length, merged.size) <= MOST_PULLS && unknown.length <= MOST_LOOKUPS,
  }
}

/** The number that GitHub's merge and squash buttons put in the subject. */
function numberIn({ message }: Commit): number | undefined {
  const subject = message.split('\n', 1)[0]?.trimEnd() ?? ''
  const digits = (/^Merge pull request #(\d{1,9}) /.exec(subject) ?? /\(#(\d{1,9})\)$/.exec(subject))?.[1]
  return digits === undefined ? undefined : Number(digits)
}

/** The commits that neither name a merged pull request, nor came in with a merge that does. */
function unexplained(commits: readonly Commit[], merged: ReadonlySet<number>): Commit[] {
  const bySha = new Map(commits.map((commit) => [commit.sha, commit]))
  const hasChild = new Set(commits.flatMap(({ parents }) => parents))
  const isExplained = (commit: Commit) => merged.has(numberIn(commit) ?? 0)
  const reached = new Set(commits.filter(({ sha }) => !hasChild.has(sha)))
  for (const commit of reached) {
    for (const sha of isExplained(commit) ? commit.parents.slice(0, 1) : commit.parents) {
      const parent = bySha.get(sha)
      if (parent) reached.add(parent)
    }
  }
  return [...reached].filter((commit) => !isExplained(commit))
}
