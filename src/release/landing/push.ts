import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { error, notice, ProblemError } from '../../common/problem.ts'
import { count } from '../../common/words.ts'
import { commitTree, writeTree, writeTreeWith } from '../../git/write.ts'
import type { Finding, Landing, Plan } from '../plan/plan.ts'
import { followUpMessage } from '../state/record.ts'
import { commitTitle, pushTitle, tagAndPush, tagTitle } from './tags.ts'
import { checkTip } from './tip.ts'

/** Commits and tags, and pushes the branch and the tags together. */
export const push: Landing = {
  mode: 'push',
  commits: true,
  tags: true,
  titles: (plan) => [
    ...[...commitTitle(plan.commit), ...tagTitle(plan), ...commitTitle(plan.followUp)],
    ...pushTitle(plan, [plan.repository.root.context.branch ?? 'the branch']),
  ],

  async check(plan) {
    const { git, head, status } = plan.repository.checkout
    const found = await checkTip(plan, async (branch, remoteName, tip) => {
      if (status.branch === undefined) {
        const message = `HEAD is detached at a commit that ${branch} on ${remoteName} does not have.`
        return [error('detached-head', message, `To push it there, name the branch: git switch -C ${branch}.`)]
      }
      if (!tip) return []
      const ahead = count(Number(await git.line(['rev-list', '--count', head, `^${tip}`, '--'])), 'commit')
      return [notice('unpushed-commits', `The push also brings ${ahead} that ${remoteName} does not have yet.`)]
    })
    return [...found, ...(await checkLocks(plan)).map((each) => ({ ...each, isMildInPreview: true }))]
  },

  async land(plan, prepared) {
    const { checkout, root } = plan.repository
    const { commit: spec, followUp } = plan
    const { head } = checkout
    // One of the project's commands may have left a lock.
    const locks = await checkLocks(plan)
    if (locks.length > 0) throw new ProblemError(...locks)

    let commit = head
    if (spec) {
      const before = checkout.git.line(['rev-parse', `${head}^{tree}`])
      const [tree, unchanged] = await Promise.all([writeTree(checkout, head, prepared.paths), before])
      if (tree !== unchanged) commit = await commitTree(checkout, { ...spec, tree, parent: head })
    }
    let tip = commit
    if (followUp) {
      // The released files stay in the work tree, since they are what gets published.
      const tree = await writeTreeWith(checkout, commit, followUp.writes)
      const message = followUpMessage(followUp.message, plan.releases.map(({ context }) => context.tag).join(' '))
      tip = await commitTree(checkout, { tree, message, parent: commit, signoff: spec?.signoff })
    }
    return { ...(await tagAndPush(plan, prepared, commit, { ref: root.context.branch ?? '', id: tip })), tip }
  },
}

/** The clone takes the release commit only after the push, which is too late to meet a lock. */
async function checkLocks({ repository, commit, followUp }: Plan): Promise<Finding[]> {
  const { gitDir, commonDir, status } = repository.checkout
  const locked = [join(gitDir, 'index'), join(gitDir, 'HEAD'), join(commonDir, 'refs/heads', status.branch ?? '')]
  let locks = (commit ?? followUp) ? locked.map((file) => `${file}.lock`).filter(existsSync) : []
  // An editor's git holds one for a moment now and then.
  for (let tries = 0; tries < 10 && locks.length > 0; tries++)
    locks = await sleep(100).then(() => locks.filter(existsSync))
  const help = 'Wait for the other git command to end. If there is none, delete that file.'
  return locks.map((file) => error('git-locked', `${file} exists, so git could not record the release here.`, help))
}
