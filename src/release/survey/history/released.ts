// What the released commits tell about the new ones. They are read only where a new one raises the question.
import { findChangelogs } from '../../../changelog/find.ts'
import { listedIn } from '../../../changes/commits/account.ts'
import type { Commit, Past } from '../../../changes/commits/changes.ts'
import { isConventional, keyOf, readMessage } from '../../../changes/commits/message.ts'
import { perOwner } from '../../../common/batch.ts'
import { readLog, type LoggedCommit } from '../../../git/log.ts'
import type { Package, Repository } from '../repository.ts'
import { fetchBefore } from './reach.ts'

const LOOK_BACK = 200
const MAY_REPEAT = /^\* [^\n]{1,80}[:：]|^\(cherry picked from commit /m

/** Packages share most of their released commits. */
const messageOf = perOwner(({ message }: Commit) => readMessage(message))

/** Makes a reader of a package's past. `commits` are those since `base`, and `isReleased` tells the package's old ones. */
export async function pastReader(repository: Repository, commits: readonly Commit[], base: string | undefined) {
  // A release that was merged in may hold copies of this branch's commits.
  const mayRepeat = commits.some(({ message, parents }) => MAY_REPEAT.test(message) || parents.indexOf(base ?? '') > 0)
  const older = mayRepeat && base ? await commitsBefore(repository)(base) : []
  return (each: Package, own: readonly Commit[], isReleased: (sha: string) => boolean): Past | undefined => {
    if (!mayRepeat) return undefined
    const released = [...own.filter(({ sha }) => isReleased(sha)).slice(0, LOOK_BACK), ...older]
    return { released, listsSquashedLines: listsSquashedLines(each, released) }
  }
}

/** The last commits up to `tip`. In a monorepo they come with their files. */
export const commitsBefore = perOwner((repository: Repository) => {
  const withFiles = repository.packages.some(({ member }) => member)
  const known = new Map<number, Promise<LoggedCommit[]>>()
  const read = async (tip: string, most: number) => {
    await fetchBefore(repository, [tip], most)
    return readLog(repository.checkout.git, [`--max-count=${most}`, tip], { withFiles })
  }
  return (tip: string, most = LOOK_BACK) => {
    const commits = known.get(most) ?? read(tip, most)
    known.set(most, commits)
    return commits
  }
})

/** Whether the changelog has most of the fixes and features that were listed under a conventional title. */
function listsSquashedLines({ context: { files, options } }: Package, released: readonly Commit[]): boolean {
  const messages = released.map(messageOf)
  const titles = new Set(messages.map(({ head }) => keyOf({ ...head, type: '', scope: '' })))
  const lines = messages
    .flatMap(({ head, listed }) => (isConventional(head) ? listed : []))
    .filter(({ type, breaking }) => (type === 'feat' || type === 'fix') && !breaking)
    .filter((line) => !titles.has(keyOf({ ...line, type: '', scope: '' })))
  const path = lines.length > 0 ? (options.changelog ?? findChangelogs(files.list())[0]) : undefined
  if (path === undefined) return false
  const isListed = listedIn(files.read(path) ?? '')
  return lines.filter(({ subject }) => isListed(subject)).length * 2 >= lines.length
}
