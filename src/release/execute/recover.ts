import { hostname } from 'node:os'
import { notice, type Problems } from '../../common/problem.ts'
import type { Checkout } from '../../git/checkout.ts'
import { parseNote, readObjects } from '../../git/objects.ts'
import { Remote, type Access } from '../../git/remote.ts'
import { adoptCommit, switchTo } from '../../git/write.ts'
import { filesLeft, readJournal, type JournalFile } from '../state/journal-file.ts'
import { readRecord } from '../state/record.ts'
import { Journal, refuseSecondRun } from './journal.ts'

/** Clears up after a run that was killed: forward if its push landed, else back. Resolves to whether there was one. */
export async function recover(checkout: Checkout, access: Access, problems: Problems): Promise<boolean> {
  const entries = readJournal(checkout)
  if (!entries) return false
  if (isLive(entries)) refuseSecondRun(checkout)
  const journal = new Journal(checkout, entries)
  const { head, commit = head, push, returnTo } = entries

  let hasLanded = commit !== head && checkout.head === commit
  if (push && !hasLanded) {
    const { tags, branches } = await new Remote(checkout, push.remote, access).refs()
    hasLanded = tags.get(push.ref)?.id === push.id || branches.get(push.ref) === push.id
  }
  if (hasLanded && commit !== head && [head, commit].includes(checkout.head)) {
    await adoptCommit(checkout.git, head, commit)
  } else {
    journal.restore(await filesLeft(checkout, entries))
    problems.add(...journal.copiesKept(false))
    if (!hasLanded) await deleteTags(checkout, entries)
    if (returnTo && checkout.status.branch === undefined && checkout.head === head)
      await switchTo(checkout.git, returnTo)
  }
  journal.end()
  problems.add(notice('recovered', 'An earlier run was stopped half-way in this clone, and has been cleared up.'))
  return true
}

/** Only the tags that this release made: the user may have made one of the same name since. */
export async function deleteTags({ git }: Checkout, { tags, head, base = head }: JournalFile): Promise<void> {
  const refs = tags.map((name) => `refs/tags/${name}`)
  const ours = [...(await readObjects(git, refs))].filter(([, object]) => {
    const { message } = parseNote(object)
    // A git that outlived a killed run may have got no message from it.
    return object.type === 'tag' && (message === '' || readRecord(message)?.base === base)
  })
  if (ours.length > 0)
    await git.bytes(['update-ref', '--stdin'], { input: ours.map(([ref]) => `delete ${ref}\n`).join('') })
}

function isLive({ pid, host }: JournalFile): boolean {
  try {
    return host === hostname() && pid !== process.pid && process.kill(pid, 0)
  } catch (thrown) {
    return (thrown as NodeJS.ErrnoException).code === 'EPERM'
  }
}
