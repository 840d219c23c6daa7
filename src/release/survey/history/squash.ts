import { closure } from '../../../git/graph.ts'
import type { LoggedCommit } from '../../../git/log.ts'
import type { PullRequest } from '../../../github/event.ts'

/** The commits as they would be once the pull request is squashed: its title, over a list of its commits. */
export function squashed(commits: readonly LoggedCommit[], pull: PullRequest | undefined): readonly LoggedCommit[] {
  if (!pull?.title) return commits
  const [head] = commits
  const [base, tip] = head?.parents ?? []
  const parents = new Map(commits.map((commit) => [commit.sha, commit.parents]))
  // Only a checkout of the merge commit tells the pull request's commits from the base's.
  const onBase = base && tip === pull.headSha ? closure([base], (sha) => parents.get(sha)) : undefined
  const isProposed = (commit: LoggedCommit) => onBase !== undefined && !onBase.has(commit.sha)

  const listed = commits
    .filter((commit) => isProposed(commit) && commit.parents.length < 2)
    .map((commit) => `* ${commit.message}`)
  const message = [`${pull.title} (#${pull.number})`, ...listed.toReversed()].join('\n\n')
  return [
    { sha: '', parents: base ? [base] : [], message, files: onBase && head?.files },
    ...commits.filter((commit) => !isProposed(commit)),
  ]
}
