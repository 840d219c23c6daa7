import { globMatcher } from '../../common/globs.ts'
import { error, warning, type Problem } from '../../common/problem.ts'
import { listed } from '../../common/words.ts'
import { remoteNames } from '../../git/remote.ts'
import { maintenanceLine } from '../../version/line.ts'
import type { Finding, Plan } from '../plan/plan.ts'
import { PROPOSAL_BRANCH_PREFIX } from '../state/proposal.ts'
import { findDefaultBranch, isOnDefaultBranch } from '../survey/refs.ts'
import type { Repository } from '../survey/repository.ts'

/** Whether a release may land on this branch at all. */
export async function checkBranch({ repository, releases }: Plan): Promise<Finding[]> {
  const { root, remote } = repository
  const { branch } = root.context
  const problems = root.plugins.has('push') && !remote ? [noRemote(repository)] : []
  if (branch === undefined) {
    const help = 'Name the branch with git switch -C BRANCH. In a workflow, give actions/checkout a branch as its ref.'
    const detached = error('detached-head', 'HEAD is detached, so a release has no branch to land on.', help)
    return [...problems, { ...detached, isMildInPreview: true }]
  }
  // A pull request between two other branches has done nothing wrong.
  const make = repository.event?.isPreview ? warning : error
  if (branch.startsWith(PROPOSAL_BRANCH_PREFIX)) {
    const message = `${branch} is the branch of a release pull request, which is released only once it is merged.`
    return [
      ...problems,
      make('wrong-branch', message, 'Merge it, and release from the branch that it was merged into.'),
    ]
  }
  const allowed = releases.every(({ context }) => context.prerelease)
    ? undefined
    : await otherBranches(repository, branch)
  if (allowed === undefined) return problems
  const help = `Switch branch, add ${branch} to branches, or set channel for a prerelease.`
  return [...problems, make('wrong-branch', `A stable release is cut on ${allowed}, not on ${branch}.`, help)]
}

function noRemote({ checkout }: Repository): Problem {
  const names = remoteNames(checkout.config)
  if (names.length > 0) {
    const help = 'Give the branch an upstream: git push --set-upstream REMOTE HEAD.'
    return error('no-remote', `Nothing says whether to push to ${listed(names, 'or')}.`, help)
  }
  const help =
    'Add one with git remote add origin URL. To release in this clone alone, put "-remove = Git::Push" under [@Auto].'
  return error('no-remote', 'There is no remote to push to.', help)
}

/** The branches for stable releases, in words. Undefined where `branch` is one of them. */
async function otherBranches(repository: Repository, branch: string): Promise<string | undefined> {
  const { branches } = repository.root.context.options
  if (branches) return globMatcher(branches)(branch) ? undefined : listed(branches, 'or')
  if (maintenanceLine(branch) ?? (await isOnDefaultBranch(repository))) return undefined
  return `${(await findDefaultBranch(repository)) ?? 'the default branch'} or a maintenance line such as 1.x`
}
