import { notice, type Problem } from '../../common/problem.ts'
import type { Checkout } from '../../git/checkout.ts'
import { parseNote, readObjects } from '../../git/objects.ts'
import { Remote, type Access } from '../../git/remote.ts'
import { adoptCommit, switchTo } from '../../git/write.ts'
import { Journal } from '../journal.ts'
import { readRecord } from '../record.ts'

/** Clears up after a run that was killed: forward if its push landed, else back. Returns a notice if there was one. */
export async function recover(checkout: Checkout, access: Access): Promise<Problem | undefined> {
  const journal = Journal.find(checkout)
  if (!journal) return undefined
  journal.refuseIfLive()
  const { head, commit = head, push, returnTo } = journal.entries
  const isAdopted = commit !== head && checkout.head === commit

  let hasLanded = isAdopted
  if (push && !isAdopted) {
    const { tags, branches } = await new Remote(checkout, push.remote, access).refs()
    hasLanded = tags.get(push.ref)?.id === push.id || branches.get(push.ref) === push.id
  }
  if (returnTo) {
    journal.restore(await journal.filesStillOurs())
    if (checkout.status.branch === undefined && checkout.head === head) await switchTo(checkout.git, returnTo)
  } else if (hasLanded && commit !== head && [head, commit].includes(checkout.head)) {
    await adoptCommit(checkout.git, head, commit)
  } else {
    journal.restore(await journal.filesStillOurs())
    if (!hasLanded) await deleteTags(checkout, journal)
  }
  journal.end()
  return notice('recovered', 'An earlier run was stopped half-way in this clone, and has been cleared up.')
}

/** Only the tags that this release made: the user may have made one of the same name since. */
export async function deleteTags({ git }: Checkout, { entries }: Journal): Promise<void> {
  const objects = await readObjects(
    git,
    entries.tags.map((name) => `refs/tags/${name}`),
  )
  const ours = [...objects].filter(([, object]) => readRecord(parseNote(object).message)?.base === entries.head)
  if (ours.length > 0)
    await git.bytes(['update-ref', '--stdin'], { input: ours.map(([ref]) => `delete ${ref}\n`).join('') })
}
