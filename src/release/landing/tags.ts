import { listed } from '../../common/words.ts'
import { makeTag } from '../../git/write.ts'
import type { Landed, Plan, Prepared } from '../plan/plan.ts'
import { isTrial } from '../plan/publishing.ts'
import { writeTagMessage } from '../state/record.ts'
import { pushRelease, type RefUpdate } from './refs.ts'

export function tagsOf({ releases }: Plan): string[] {
  return releases.flatMap(({ tag, context }) => (tag ? context.tag : []))
}

export function commitTitle(commit: { message: string } | undefined): string[] {
  return commit ? [`Commit "${commit.message.split('\n', 1)[0] ?? ''}"`] : []
}

export function tagTitle(plan: Plan): string[] {
  const where = plan.isCommitted ? ` on commit ${plan.repository.commit.slice(0, 7)}` : ''
  return tagsOf(plan).length > 0 ? [`Tag ${listed(tagsOf(plan))}${where}`] : []
}

export function pushTitle(plan: Plan, branches: readonly string[] = []): string[] {
  const refs = listed([...branches, ...tagsOf(plan)])
  return plan.pushes ? [`Push ${refs} to ${plan.repository.remote?.name ?? 'the remote'}`] : []
}

/** Tags `commit`, and pushes the tags and the `branch` in one go. */
export async function tagAndPush(plan: Plan, prepared: Prepared, commit: string, branch?: RefUpdate): Promise<Landed> {
  const { checkout, request, remote } = plan.repository
  prepared.note({ commit, tags: tagsOf(plan) })
  const { other } = plan.repository.root.config.input
  const otherTool = other?.isRead && other.chosen?.tool.name
  const tags: RefUpdate[] = []
  for (const release of plan.releases) {
    const { tag, context, publishing, late } = release
    if (!tag) continue
    const packed = await Promise.all(release.due.map(async ({ step }) => (await step.packed?.()) ?? []))
    const message = writeTagMessage(tag.message, {
      ...{ ...context, late, base: checkout.head, publishers: publishing.names, isTrial: isTrial(context) },
      packed: packed.flat(),
      uses: [...new Set([...(tag.uses ?? []), ...(otherTool ? [otherTool] : [])])],
      isTagOnly: !branch && !plan.isCommitted,
      assets: [...(prepared.assets.get(release) ?? [])],
    })
    const id = await makeTag(checkout, { ...tag, name: context.tag, commit, message, date: context.moment.instant })
    tags.push({ ref: context.tag, id })
  }
  request.signal?.throwIfAborted()

  const proof = tags[0] ?? branch
  if (!plan.pushes || !remote || !proof) return { status: 'released', commit }
  request.reporter.progress(`Pushing to ${remote.name}`)
  prepared.note({ push: { remote: remote.target, ...proof } })
  const isOurs = await pushRelease(remote, branch, tags, { base: checkout.head, commit })
  return { status: isOurs ? 'released' : 'resumed', commit }
}
