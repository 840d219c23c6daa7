import type { Bump, BumpHint } from '../../common/bump.ts'
import { count, listed } from '../../common/words.ts'
import { cancelledCommits, mergedCommits, type ReadCommit } from './history.ts'
import { startsDevelopment, subjectOf } from './housekeeping.ts'
import { isConventional, readMessage, withoutPullNumber, type Entry } from './message.ts'

export interface Commit {
  /** Empty for the commit that squashing a pull request would make. */
  sha: string
  parents: readonly string[]
  message: string
}

export interface Change extends Entry {
  sha: string
}

const PULL_MERGE = /^Merge pull request (#\d+) from [^\n]*\n\s*([^\r\n]+)/
const RELEASE_COMMIT = /^chore\(release\): \S*\d\S*(?: \[skip ci\])?$/

const RELEASABLE = new Map<string, { bump: Bump; nouns: [string, string] }>([
  ['breaking', { bump: 'major', nouns: ['breaking change', 'breaking changes'] }],
  ['feat', { bump: 'minor', nouns: ['feature', 'features'] }],
  ['fix', { bump: 'patch', nouns: ['fix', 'fixes'] }],
  ['perf', { bump: 'patch', nouns: ['performance improvement', 'performance improvements'] }],
  ['revert', { bump: 'patch', nouns: ['revert', 'reverts'] }],
])

/** What the commits add up to. Both lists are newest first. */
export function readChanges(commits: readonly Commit[]): Change[] {
  const read = commits.map(readCommit)
  const mergedBy = mergedCommits(read)
  const cancelled = cancelledCommits(read, mergedBy)

  const changes = read.flatMap((commit) => {
    const { sha, head } = commit
    if (cancelled.has(commit) || !head.title || (head.title.length < 200 && RELEASE_COMMIT.test(head.title))) return []
    if (commit.listed.length === 0 && startsDevelopment(subjectOf(head.title))) return []
    const isMerge = commit.parents.length > 1
    if (isMerge && !speaksForItself(commit, mergedBy, cancelled)) return []
    return [head, ...commit.listed].map((entry) => ({
      change: { ...entry, sha },
      isEcho: isMerge || entry !== head,
    }))
  })
  return withoutEchoes(changes)
}

function readCommit({ sha, parents, message }: Commit): ReadCommit {
  const pull = parents.length > 1 ? PULL_MERGE.exec(message) : null
  const text = pull ? `${pull[2] ?? ''} (${pull[1] ?? ''})${message.slice(pull[0].length)}` : message
  return { sha, parents, ...readMessage(text) }
}

/** A merge counts only by a pull request's conventional title, and only while the merged work stands. */
function speaksForItself(merge: ReadCommit, mergedBy: (merge: ReadCommit) => ReadCommit[], cancelled: Set<ReadCommit>) {
  const { head } = merge
  if (!isConventional(head) || withoutPullNumber(head.title) === head.title) return false
  const merged = mergedBy(merge)
  const undone = merged.filter((commit) => cancelled.has(commit))
  return (
    undone.length === 0 || (undone.length < merged.length && !undone.some((each) => keyOf(each.head) === keyOf(head)))
  )
}

/** Drops the list lines and pull request titles that repeat another change. */
function withoutEchoes(changes: readonly { change: Change; isEcho: boolean }[]): Change[] {
  if (!changes.some(({ isEcho }) => isEcho)) return changes.map(({ change }) => change)
  const said = new Map(changes.filter(({ isEcho }) => !isEcho).map(({ change }) => [keyOf(change), change]))
  return changes.flatMap(({ change, isEcho }) => {
    if (!isEcho) return change
    const same = said.get(keyOf(change))
    if (same && change.breaking) same.breaking ??= change.breaking
    if (!same) said.set(keyOf(change), change)
    return same ? [] : change
  })
}

function keyOf({ type, scope, subject }: Entry): string {
  return [type, scope, withoutPullNumber(subject)].join('\n').toLowerCase()
}

export function usesConventionalCommits(changes: readonly Change[]): boolean {
  return changes.some(isConventional)
}

/** One hint for each size of bump that the changes call for, largest first. */
export function bumpHints(changes: readonly Change[]): BumpHint[] {
  const kinds = [...RELEASABLE]
    .map(([kind, rule]) => ({
      ...rule,
      found: changes.filter((each) => (each.breaking ? 'breaking' : each.type) === kind),
    }))
    .filter(({ found }) => found.length > 0)
  return [...new Set(kinds.map(({ bump }) => bump))].map((bump) => {
    const ofSize = kinds.filter((kind) => kind.bump === bump)
    const [example, another] = ofSize.flatMap(({ found }) => found)
    const amounts = listed(ofSize.map(({ found, nouns }) => count(found.length, ...nouns)))
    return { bump, reason: `${amounts}${another ? ', such as' : ':'} "${shortened(example?.title ?? '')}"` }
  })
}

function shortened(title: string): string {
  return title.replace(/^(.{100}).+$/su, '$1…')
}
