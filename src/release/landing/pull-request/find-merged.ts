import { closure } from '../../../git/graph.ts'
import type { LoggedCommit } from '../../../git/log.ts'
import type { Pull } from '../../../github/pulls.ts'
import { unreleasedIn } from '../../plan/written.ts'
import { readProposal } from '../../state/proposal.ts'
import { historyOf } from '../../survey/history/history.ts'
import { commitsAhead } from '../../survey/refs.ts'
import type { Repository } from '../../survey/repository.ts'
import { pullsOf, readBranch, type ProposalCommit } from './branch.ts'

/** A release pull request that is merged, and not tagged. */
export interface Merged {
  /** The commit that the merge left on the base branch. */
  commit: LoggedCommit
  /** Our own commit in it. */
  proposal: ProposalCommit
  /** That commit as the base branch has it, where the merge has kept its message. */
  copy?: LoggedCommit
  /** People's commits in it. */
  added: readonly LoggedCommit[]
  pull?: Pull
}

/**
 * Those since the last one that was tagged, newest first. The proposing commit says what to release. GitHub is asked only
 * where the merge ended, since a squash may drop the commit's message and a rebase does not show what came with it.
 */
export async function* findMerged(repository: Repository): AsyncGenerator<Merged> {
  const { commits } = await historyOf(repository)
  const tagged = new Set(repository.packages.flatMap(({ releases }) => releases.map(({ commit }) => commit)))
  const closed = (await (await pullsOf(repository))?.closed()) ?? []
  const pulls = new Map(closed.flatMap((pull) => (pull.merged_at ? [[pull.merge_commit_sha, pull] as const] : [])))
  const asProposal = (commit: LoggedCommit): ProposalCommit | undefined => {
    const proposal = readProposal(commit.message)
    const { branch = repository.root.context.branch } = proposal ?? {}
    return proposal && branch === repository.root.context.branch ? { ...commit, ...proposal } : undefined
  }
  // One that was merged beyond this checkout has taken the place of these, and may have put a reverted version back.
  if ((await commitsAhead(repository)).some((commit) => pulls.has(commit.sha) || asProposal(commit))) return
  const proposals = commits.flatMap((commit) => asProposal(commit) ?? [])
  const landings = new Map(proposals.map((proposal) => [landingOf(proposal, commits), proposal]))
  const seen = new Set<LoggedCommit | undefined>()

  for (const [at, commit] of commits.entries()) {
    const pull = pulls.get(commit.sha)
    const landed = landings.get(commit.sha)
    if (!pull && (!landed || seen.has(landed))) continue
    if (tagged.has(commit.sha)) return
    const { proposal = landed, added = [] } = pull ? await readBranch(repository, pull.head.sha) : {}
    const releases = await unreleasedIn(repository, proposal?.tags ?? [])
    if (!proposal || releases.length === 0) continue
    const versions = releases.map(({ version }) => version)
    if (!pull && !(await writesVersions(repository, commit.sha, versions))) continue
    const older = new Set(commits.slice(at).map(({ sha }) => sha))
    const copy = proposals.find(
      ({ sha, tree, base }) => older.has(sha) && tree === proposal.tree && base === proposal.base,
    )
    seen.add(copy)
    yield { commit, proposal, copy, added, pull }
  }
}

/** The oldest commit on HEAD's own line that has `proposal`. */
function landingOf(proposal: LoggedCommit, commits: readonly LoggedCommit[]): string | undefined {
  const parents = new Map(commits.map((commit) => [commit.sha, commit.parents]))
  const tips = commits.slice(0, 1).map(({ sha }) => sha)
  const line = closure(tips, (sha) => parents.get(sha)?.slice(0, 1))
  const reached = new Set<string>()
  return [...line].findLast((sha) => {
    for (const each of closure([sha], (one) => parents.get(one)?.filter((it) => !reached.has(it)))) reached.add(each)
    return reached.has(proposal.sha)
  })
}

/** Anyone can type the trailer, so without GitHub's word the commit must show that it is the release. */
async function writesVersions({ checkout }: Repository, commit: string, versions: readonly string[]): Promise<boolean> {
  const patch = await checkout.git.text(['diff-tree', '-p', '-U0', `${commit}^`, commit])
  const added = patch.split('\n').filter((line) => line.startsWith('+'))
  return versions.every((version) => added.some((line) => line.includes(version)))
}
