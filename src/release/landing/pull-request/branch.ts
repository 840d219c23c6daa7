import { readLog, type LoggedCommit } from '../../../git/log.ts'
import { readObjects } from '../../../git/objects.ts'
import { replayTree } from '../../../git/replay.ts'
import { Pulls } from '../../../github/pulls.ts'
import { PROPOSAL_BRANCH_PREFIX, readProposal, type Proposal } from '../../state/proposal.ts'
import type { Repository } from '../../survey/repository.ts'

/** One for each base branch, and for each project in the repository. */
export function proposalBranch({ root: { context } }: Repository): string {
  const project = context.path === '.' ? '' : `--${context.path.replace(/[^\w-]+/g, '-')}`
  return `${PROPOSAL_BRANCH_PREFIX}${(context.branch ?? '').replaceAll('/', '--')}${project}`
}

/** Undefined without a token or a GitHub repository. */
export async function pullsOf(repository: Repository): Promise<Pulls | undefined> {
  const { github, branch = '' } = repository.root.context
  return github?.api && new Pulls(await github.api(), github.repository, proposalBranch(repository), branch)
}

export type ProposalCommit = LoggedCommit & Proposal

export interface BranchState {
  tip: string
  /** Our own commit, unless someone has replaced it. */
  proposal?: ProposalCommit
  /** People's commits on top of it, oldest first. */
  added: LoggedCommit[]
  /** Merges of the base branch into it. */
  merges: LoggedCommit[]
}

/** What is on the pull request's branch at `tip`. */
export async function readBranch({ checkout, remote }: Repository, tip: string): Promise<BranchState> {
  const { git } = checkout
  if (!(await readObjects(git, [tip])).has(tip)) await remote?.fetch([tip])
  const line = await readLog(git, ['--first-parent', '--max-count=100', tip])
  const at = line.findIndex(({ message }) => readProposal(message))
  const commit = line[at]
  const proposal = commit && readProposal(commit.message)
  const later = line.slice(0, Math.max(at, 0)).toReversed()
  return {
    tip,
    proposal: proposal && { ...commit, ...proposal },
    added: later.filter(({ parents }) => parents.length === 1),
    merges: later.filter(({ parents }) => parents.length > 1),
  }
}

/** Whether someone has changed our commit itself, or resolved a merge by hand. */
export async function isRewritten({ checkout }: Repository, { proposal, merges }: BranchState): Promise<boolean> {
  if (!proposal) return true
  const { git } = checkout
  const { sha, tree, base } = proposal
  const input = merges.map((merge) => `${merge.sha}\n`).join('')
  // A combined diff has hunks only where the merge differs from both sides.
  if (input && (await git.text(['diff-tree', '--stdin', '--cc'], { input })).includes('\n@@@')) return true
  if ((await git.line(['rev-parse', `${sha}^{tree}`])) === tree) return false
  // After a rebase it is still the same change, which gives the recorded tree on the commit that it was planned on.
  return !base || !(await readObjects(git, [base])).has(base) || (await replayTree(checkout, sha, base)) !== tree
}
