import { globMatcher } from '../../common/globs.ts'
import { error, notice, ProblemError, warning, type Problem } from '../../common/problem.ts'
import { count, listed } from '../../common/words.ts'
import { isAncestor } from '../../git/log.ts'
import { readSymbolicRef, type Refs } from '../../git/refs.ts'
import { remoteNames } from '../../git/remote.ts'
import { maintenanceLine } from '../../version/line.ts'
import type { Project } from '../project.ts'

interface Situation {
  onRemote?: Refs
  prerelease: boolean
  isDryRun: boolean
}

/** Whether this checkout, on this branch, may be released and pushed. */
export async function checkBranch(project: Project, situation: Situation): Promise<Problem[]> {
  const { context, remote, plugins } = project
  const problems: Problem[] = []
  if (plugins.has('push') && !remote) problems.push(noRemote(project))
  if (context.branch === undefined) {
    const help = 'Name the branch with git switch -C BRANCH. In a workflow, give actions/checkout a branch as its ref.'
    const make = situation.isDryRun ? warning : error
    return [...problems, make('detached-head', 'HEAD is detached, so a release has no branch to land on.', help)]
  }
  if (!situation.prerelease) problems.push(...(await checkIsAllowed(project, context.branch)))
  if (plugins.has('push') && !project.event?.isPreview)
    problems.push(...(await checkTip(project, context.branch, situation)))
  return problems
}

function noRemote({ checkout }: Project): Problem {
  const names = remoteNames(checkout.config)
  if (names.length > 0) {
    const help = 'Give the branch an upstream: git push --set-upstream REMOTE HEAD.'
    return error('no-remote', `Nothing says whether to push to ${listed(names, 'or')}.`, help)
  }
  const help =
    'Add one with git remote add origin URL. To release in this clone alone, put "-remove = Git::Push" under [@Auto].'
  return error('no-remote', 'There is no remote to push to.', help)
}

async function checkIsAllowed(project: Project, branch: string): Promise<Problem[]> {
  const { branches } = project.context.options
  let allowed = branches && listed(branches, 'or')
  if (branches ? globMatcher(branches)(branch) : maintenanceLine(branch)) return []
  if (!branches) {
    const defaultBranch = await findDefaultBranch(project, branch)
    if (defaultBranch ? branch === defaultBranch : ['main', 'master', 'trunk'].includes(branch)) return []
    allowed = `${defaultBranch ?? 'the default branch'} or a maintenance line such as 1.x`
  }
  // A pull request between two other branches has done nothing wrong.
  const make = project.event?.isPreview ? warning : error
  const message = `A stable release is cut on ${allowed ?? ''}, not on ${branch}.`
  return [make('wrong-branch', message, `Switch branch, add ${branch} to branches, or set channel for a prerelease.`)]
}

async function findDefaultBranch({ event, remote, checkout }: Project, likely: string): Promise<string | undefined> {
  if (event?.defaultBranch !== undefined || !remote) return event?.defaultBranch
  const prefix = `refs/remotes/${remote.name}/`
  const remembered = (await readSymbolicRef(checkout, `${prefix}HEAD`))?.slice(prefix.length)
  // The clone remembers the default as it was when cloned, so it is trusted only to say yes.
  return remembered === likely ? likely : ((await remote.defaultBranch()) ?? remembered)
}

async function checkTip(
  { checkout, remote, context }: Project,
  branch: string,
  situation: Situation,
): Promise<Problem[]> {
  const tip = situation.onRemote?.branches.get(branch)
  if (!remote || !situation.onRemote || tip === checkout.head) return []
  if (tip && !(await isAncestor(checkout.git, tip, checkout.head))) {
    return [{ ...branchMoved(branch, remote.name), level: situation.isDryRun ? 'warning' : 'error' }]
  }
  if (context.options.mode === 'tag' || context.options.mode === 'pr') {
    const message = `${branch} on ${remote.name} does not have this commit, and mode ${context.options.mode} does not push it.`
    return [error('unpushed-commits', message, 'Push or merge it first.')]
  }
  if (checkout.status.branch !== undefined) {
    if (!tip) return []
    const ahead = Number(await checkout.git.line(['rev-list', '--count', checkout.head, `^${tip}`, '--']))
    return [
      notice(
        'unpushed-commits',
        `The push also brings ${count(ahead, 'commit')} that ${remote.name} does not have yet.`,
      ),
    ]
  }
  const message = `HEAD is detached at a commit that ${branch} on ${remote.name} does not have.`
  return [error('detached-head', message, `To push it there, name the branch: git switch -C ${branch}.`)]
}

/** Throws where the remote's branch is ahead, which explains a tag that is taken better than the tag does. */
export async function requireUpToDate({ checkout, remote, context, event }: Project, onRemote?: Refs): Promise<void> {
  if (!remote || context.branch === undefined || event?.isPreview) return
  const tip = onRemote?.branches.get(context.branch)
  if (tip && !(await isAncestor(checkout.git, tip, checkout.head))) {
    throw new ProblemError(branchMoved(context.branch, remote.name))
  }
}

export function branchMoved(branch: string, remoteName: string): Problem {
  const message = `${branch} on ${remoteName} has commits that this checkout lacks.`
  return error('branch-moved', message, 'Release from its newest commit: pull, or start a new run.')
}
