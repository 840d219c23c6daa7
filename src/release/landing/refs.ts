import { error, messageOf, ProblemError } from '../../common/problem.ts'
import type { GitOutput } from '../../git/git.ts'
import { pushProblem } from '../../git/push.ts'
import type { Refs } from '../../git/refs.ts'
import type { Remote } from '../../git/remote.ts'
import { PushInDoubt } from '../plan/plan.ts'
import { branchMoved, overtaken } from '../survey/refs.ts'

export interface RefUpdate {
  ref: string
  id: string
}

/**
 * Pushes all the refs or none, and settles a failure by asking the remote, since the answer may only have been lost.
 * Resolves to false where another run had pushed the very same.
 */
export async function pushRelease(
  remote: Remote,
  branch: RefUpdate | undefined,
  tags: readonly RefUpdate[],
  { base, commit }: { base: string; commit: string },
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
    branch && tip !== base && isBehind
      ? branchMoved(branch.ref, remote)
      : pushProblem(remote, output, branch ? undefined : commit),
  )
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
