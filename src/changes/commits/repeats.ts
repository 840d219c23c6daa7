// Work that comes by twice: in a cherry-pick, or in the list of a long-lived branch's second squash.
import type { ReadCommit } from './history.ts'
import { keyOf, type Statement } from './message.ts'

/** Those of `commits` whose work another commit has brought, unless that was reverted. */
export function pickedTwice(commits: readonly ReadCommit[], released: readonly ReadCommit[]): Set<ReadCommit> {
  const all = [...commits, ...released]
  if (!all.some(({ pickedFrom }) => pickedFrom)) return new Set()
  const short = (sha = '') => sha.slice(0, 7)
  const reverted = new Set(all.flatMap(({ reverts }) => reverts.map(short)))
  const standing = (some: readonly ReadCommit[]) => some.filter(({ sha }) => sha && !reverted.has(short(sha)))
  const present = new Set(standing(all).map(({ sha }) => short(sha)))
  const copied = new Set(standing(released).flatMap(({ pickedFrom }) => (pickedFrom ? short(pickedFrom) : [])))
  return new Set(commits.filter(({ sha, pickedFrom }) => present.has(short(pickedFrom)) || copied.has(short(sha))))
}

/** Makes a filter for a squash's list. Released lines open it, so a later "fix: typo" is taken for a new one. */
export function withoutReleasedLines(released: readonly ReadCommit[]): (listed: readonly Statement[]) => Statement[] {
  const undone = new Set(released.flatMap(({ reverts }) => reverts))
  const standing = released.filter(({ sha }) => !undone.has(sha))
  const known = new Set(standing.flatMap(({ head, listed }) => [head, ...listed].map(keyOf)))
  return (listed) => {
    const seen = new Set<string>()
    let isOpening = known.size > 0
    return listed.filter((line) => {
      const key = keyOf(line)
      const isKnown = known.has(key) && !seen.has(key)
      seen.add(key)
      isOpening &&= isKnown
      return !isKnown || !(isOpening || line.breaking !== undefined || line.type === 'feat')
    })
  }
}
