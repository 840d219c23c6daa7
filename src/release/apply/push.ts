import { error, messageOf, ProblemError, type Problem } from '../../common/problem.ts'
import { complaintOf, type GitOutput } from '../../git/git.ts'
import type { Refs } from '../../git/refs.ts'
import { isDenied, type Remote } from '../../git/remote.ts'
import { branchMoved } from '../plan/branch.ts'

const PROTECTED = 'Set mode to pr or to tag, or give the token of a GitHub App that may bypass the rule.'

/** Why the remote turned a push down. */
export function pushProblem(remote: Remote, output: GitOutput): Problem {
  const refusals = [...output.stdout.toString().matchAll(/^!\t[^\t]*:(\S+)\t(.*)$/gm)]
    .filter(([line]) => !/atomic (push|transaction) failed/.test(line))
    .map(([, ref = '', why = '']) => `${ref} ${why}`)
  const complaint = [...refusals, complaintOf(output)].join('\n')
  const message = `${remote.name} refused the push: ${complaint}`

  if (complaint.includes('verified signatures')) {
    return error(
      'protected-branch',
      message,
      'Let git sign, or set mode to pr with verified-commit, which has GitHub sign.',
    )
  }
  if (/GH006|GH013|protected branch/i.test(complaint)) return error('protected-branch', message, PROTECTED)
  if (complaint.includes('to create or update workflow')) {
    const help = "Give an App token or personal token that may write workflows; the workflow's own token never can."
    return error('no-permission', message, help)
  }
  if (isDenied(complaint)) {
    const help = 'Give a token that may push; in a workflow, set "permissions: contents: write".'
    return error('no-permission', message, help)
  }
  if (refusals.length === 0) {
    const help = 'Mend what git, or a pre-push hook, reports, then run again.'
    return error('push-failed', `The push to ${remote.name} failed: ${complaint}`, help)
  }
  return error('push-failed', message, 'Mend what the remote reports, then run again.')
}

/** Asks for the right to push, and sends nothing. */
export async function checkPushRights(remote: Remote, head: string): Promise<Problem[]> {
  // A name that no branch has, so that only the right to push is in question.
  const output = await remote.push([`${head}:refs/heads/nextcut-probe-${head}`], ['--dry-run', '--no-verify'])
  return output.code === 0 ? [] : [pushProblem(remote, output)]
}

export interface RefUpdate {
  ref: string
  id: string
}

export class PushInDoubt extends ProblemError {}

/**
 * Pushes all the refs or none, and settles a failure by asking the remote, since the answer may only have been lost.
 * Resolves to false where another run had pushed the very same.
 */
export async function pushRelease(
  remote: Remote,
  branch: RefUpdate | undefined,
  tags: readonly RefUpdate[],
  base: string,
): Promise<boolean> {
  const updates = [
    ...(branch ? [{ ...branch, ref: `refs/heads/${branch.ref}` }] : []),
    ...tags.map((tag) => ({ ...tag, ref: `refs/tags/${tag.ref}` })),
  ]
  let stopped: unknown
  const output = await remote
    .push(updates.map(({ ref, id }) => `${id}:${ref}`))
    .catch((thrown: unknown) => void (stopped = thrown))
  if (output?.code === 0) return tags.length === 0 || !/^=\t\S+:refs\/tags\//m.test(output.stdout.toString())

  const now = await askAgain(remote, output)
  const tip = branch && now.branches.get(branch.ref)
  // Even a rejected push may be ours: curl sends it again after a lost answer, and the remote turns the copy down.
  if (tags.length > 0 ? tags.every(({ ref, id }) => now.tags.get(ref)?.id === id) : tip === branch?.id) return true
  if (!output) throw stopped
  const taken = tags.find(({ ref }) => now.tags.has(ref))
  if (taken) throw new ProblemError(overtaken(taken.ref, remote))
  const isBehind = /\((fetch first|non-fast-forward)\)/.test(output.stdout.toString()) || hasLostToAnother(output)
  throw new ProblemError(
    branch && tip !== base && isBehind ? branchMoved(branch.ref, remote.name) : pushProblem(remote, output),
  )
}

export function overtaken(tag: string, remote: Remote): Problem {
  const message = `Another run has pushed ${tag} to ${remote.name} in the meantime.`
  return error('branch-moved', message, 'If that run failed, run again to finish its release.')
}

/** The remote's ref changed between its listing and the update. */
function hasLostToAnother({ stdout, stderr }: GitOutput): boolean {
  return /cannot lock ref|failed to update ref/.test(`${stdout.toString()}${stderr}`)
}

async function askAgain(remote: Remote, output: GitOutput | undefined): Promise<Refs> {
  const ask = () => remote.refs({ despiteAbort: true })
  try {
    return await ask().catch(ask)
  } catch (thrown) {
    // A ref that is marked as rejected is an answer, unless it may be the one to a second copy of our push.
    if (output && /^!\t.*\[(remote )?rejected\]/m.test(output.stdout.toString()) && !hasLostToAnother(output))
      throw new ProblemError(pushProblem(remote, output))
    const message = `The push to ${remote.name} got no answer, so it may or may not have landed. ${messageOf(thrown)}`
    throw new PushInDoubt(error('push-in-doubt', message, 'Run again: it finishes the release, or starts it afresh.'))
  }
}
