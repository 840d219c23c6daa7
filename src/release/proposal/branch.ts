import { readLog, type LoggedCommit } from '../../git/log.ts'
import { readObjects } from '../../git/objects.ts'
import { Pulls } from '../../github/pulls.ts'
import type { Project } from '../project.ts'
import { readProposal } from './trailers.ts'

/** One for each base branch, and for each project in the repository. */
export function proposalBranch({ context }: Project): string {
  const project = context.path === '.' ? '' : `--${context.path.replace(/[^\w-]+/g, '-')}`
  return `nextcut/release-${(context.branch ?? '').replaceAll('/', '--')}${project}`
}

/** Undefined without a token or a GitHub repository. */
export async function pullsOf(root: Project): Promise<Pulls | undefined> {
  const { github, branch = '' } = root.context
  return github?.api && new Pulls(await github.api(), github.repository, proposalBranch(root), branch)
}

export interface BranchState {
  tip: string
  /** Our own commit, unless someone has replaced it. */
  proposal?: LoggedCommit & { tags: string[] }
  /** Commits on top of it, oldest first, without merges of the base. */
  added: LoggedCommit[]
  /** Someone has changed our commit itself, or resolved a merge by hand. */
  isRewritten: boolean
}

/** What is on the pull request's branch at `tip`. */
export async function readBranch({ checkout, remote }: Project, tip: string): Promise<BranchState> {
  const { git } = checkout
  if (!(await readObjects(git, [tip])).has(tip)) await remote?.fetch([tip])
  const line = await readLog(git, ['--first-parent', '--max-count=100', tip])
  const at = line.findIndex(({ message }) => readProposal(message))
  const commit = line[at]
  const recorded = commit && readProposal(commit.message)
  if (!commit || !recorded) return { tip, added: [], isRewritten: true }

  const later = line.slice(0, at).toReversed()
  const merges = later.filter(({ parents }) => parents.length > 1).map(({ sha }) => sha)
  // A combined diff has hunks only where the merge differs from both sides.
  const byHand =
    merges.length > 0 &&
    (await git.text(['diff-tree', '--stdin', '--cc'], { input: `${merges.join('\n')}\n` })).includes('\n@@@')
  const isAmended = (await git.line(['rev-parse', `${commit.sha}^{tree}`])) !== recorded.tree
  return {
    tip,
    proposal: { ...commit, tags: recorded.tags },
    added: later.filter(({ parents }) => parents.length === 1),
    isRewritten: isAmended || byHand,
  }
}
