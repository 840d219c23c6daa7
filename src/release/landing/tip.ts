import { error } from '../../common/problem.ts'
import type { Finding, Plan } from '../plan/plan.ts'
import { behindRemote } from '../survey/refs.ts'

/** Compares HEAD with the remote's branch. `ifAhead` says what follows where the remote lacks HEAD. */
export async function checkTip(
  { repository, pushes }: Plan,
  ifAhead: (branch: string, remoteName: string, tip: string | undefined) => Finding[] | Promise<Finding[]>,
): Promise<Finding[]> {
  const { checkout, remote, refs, root, event } = repository
  const { branch } = root.context
  if (!pushes || !remote || !refs.onRemote || branch === undefined || event?.isPreview) return []
  const tip = refs.onRemote.branches.get(branch)
  if (tip === checkout.head) return []
  const behind = await behindRemote(repository)
  return behind ? [{ ...behind, isMildInPreview: true }] : ifAhead(branch, remote.name, tip)
}

export function unpushed(mode: string) {
  return (branch: string, remoteName: string): Finding[] => {
    const message = `${branch} on ${remoteName} does not have this commit, and mode ${mode} does not push it.`
    return [error('unpushed-commits', message, 'Push or merge it first.')]
  }
}
