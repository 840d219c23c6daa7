import { fail } from '../../common/problem.ts'
import { adoptCommit, makeCommit, makeTag } from '../../git/write.ts'
import type { Journal } from '../journal.ts'
import type { Plan } from '../plan/plan.ts'
import type { Project } from '../project.ts'
import { followUpMessage, writeTagMessage } from '../record.ts'
import { pushRelease, type RefUpdate } from './push.ts'

export interface Landed {
  /** The tagged commit. */
  commit: string
  /** The branch's new tip: the follow-up commit, where there is one. */
  tip: string
  /** False where another run had pushed the very same. */
  isOurs: boolean
}

/** Writes, confirms, commits, tags and pushes. If it throws, the journal can put everything back. */
export async function land(project: Project, plan: Plan, journal: Journal, assets: readonly string[]): Promise<Landed> {
  const { checkout, request, remote } = project
  const { head } = checkout
  const { context } = plan

  journal.write(plan.writes)
  if (plan.question && (await request.reporter.confirm?.(plan.question)) === false) {
    fail('declined', 'The release was declined.', 'Answer y to release, or pass --yes.')
  }
  request.signal?.throwIfAborted()
  const commit = plan.commit ? await makeCommit(checkout, { ...plan.commit, parent: head }) : head
  const tip = await commitFollowUp(project, plan, journal, commit)
  journal.note({ commit, tags: plan.tag ? [context.tag] : [] })
  const tags = await tagRelease(project, plan, commit, assets)
  request.signal?.throwIfAborted()

  const branch = context.options.mode === 'tag' ? undefined : { ref: context.branch ?? '', id: tip }
  const proof = tags[0] ?? branch
  if (!plan.pushes || !remote || !proof) return { commit, tip, isOurs: true }
  request.reporter.progress(`Pushing to ${remote.name}`)
  journal.note({ push: { remote: remote.target, ...proof } })
  return { commit, tip, isOurs: await pushRelease(remote, branch, tags, head) }
}

/** Brings the clone's own branch and index up to the release commit. */
export function adopt({ checkout }: Project, { commit }: Landed): Promise<void> {
  return adoptCommit(checkout.git, checkout.head, commit)
}

/** Leaves the released files in the work tree, since they are what gets published. */
async function commitFollowUp(
  { checkout, tree }: Project,
  plan: Plan,
  journal: Journal,
  parent: string,
): Promise<string> {
  if (!plan.followUp) return parent
  const { writes, message } = plan.followUp
  const released = writes.map(({ path }) => ({ path, bytes: tree.afterWrites().unedited(path) }))
  journal.write(writes)
  const tip = await makeCommit(checkout, {
    parent,
    paths: writes.map(({ path }) => path),
    message: followUpMessage(message, plan.context.tag),
    signoff: plan.commit?.signoff,
  })
  journal.write(released)
  return tip
}

async function tagRelease(
  { checkout }: Project,
  plan: Plan,
  commit: string,
  assets: readonly string[],
): Promise<RefUpdate[]> {
  const { context, tag, publishing } = plan
  if (!tag) return []
  const message = writeTagMessage(tag.message, {
    ...context,
    base: checkout.head,
    publishers: publishing.names,
    isTagOnly: context.options.mode === 'tag',
    assets: [...assets],
  })
  const id = await makeTag(checkout, { ...tag, name: context.tag, commit, message, date: context.moment.instant })
  return [{ ref: context.tag, id }]
}
