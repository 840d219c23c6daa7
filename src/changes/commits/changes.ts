import { perOwner } from '../../common/batch.ts'
import type { Change } from '../change.ts'
import { cancelledCommits, mergedCommits, type ReadCommit } from './history.ts'
import { choreOf, readiesRelease, startsDevelopment, subjectOf } from './housekeeping.ts'
import { isConventional, keyOf, readMessage, withoutPullNumber, type Statement } from './message.ts'
import { pickedTwice, withoutReleasedLines } from './repeats.ts'
import { withSteps, type CommitRules } from './rules.ts'

export interface Commit {
  /** Empty for the commit that squashing a pull request would make. */
  sha: string
  parents: readonly string[]
  message: string
  author?: Change['author']
}

/** What earlier releases tell about the new commits. */
export interface Past {
  released: readonly Commit[]
  /** The project's notes list the lines of a squash commit even under a conventional title. */
  listsSquashedLines: boolean
}

const SEVERAL = 3
const PULL_MERGE = /^Merge pull request (#\d+) from [^\n]*\n\s*([^\r\n]+)/
/** GitHub's subject for the fix of a security advisory. What it fixes is in the body. */
const ADVISORY =
  /^Merge (?:commit from fork|pull request from GHSA[\w-]+)\s*\n(?:\* )?(?!(?:Co-authored|Signed-off)-by:)(?=\S)/i
const RELEASE_COMMIT = /^chore\(release\): \S*\d\S*(?: \[skip ci\])?$/

/** What the commits add up to. Both lists are newest first. One that does not `count` still cancels its own revert. */
export function readChanges(
  commits: readonly Commit[],
  counts: (commit: Commit) => boolean = () => true,
  past?: Past,
  rules?: CommitRules,
): Change[] {
  const read = commits.map((commit) => readCommit(commit, rules))
  const mergedBy = mergedCommits(read)
  const cancelled = cancelledCommits(read, mergedBy)
  const released = past?.released.map((commit) => readCommit(commit, rules)) ?? []
  const repeated = pickedTwice(read, released)
  const unreleased = withoutReleasedLines(released)
  const skipped = new Set(read.flatMap((commit) => (commit.isSkipped ? withMerged(commit, mergedBy) : [])))

  const changes = read.flatMap((commit, at) => {
    const { sha, head } = commit
    if (commits[at] && !counts(commits[at])) return []
    if (repeated.has(commit) || skipped.has(commit)) return []
    if (cancelled.has(commit) || !head.title || isReleaseCommit(head)) return []
    if (commit.listed.length === 0 && !head.releaseAs && startsDevelopment(subjectOf(head.title))) return []
    const isMerge = commit.parents.length > 1
    if (isMerge && !speaksForItself(commit, mergedBy, cancelled)) return []
    // Under a conventional title, the list is the pull request's own history: "fix: review nits".
    const standsAlone = isConventional(head) && !past?.listsSquashedLines
    const listed = unreleased(commit.listed).filter(({ breaking }) => !standsAlone || breaking)
    const { further = [] } = commit
    // release-please lists a merge by its body, next to the commit that says the same.
    const isParagraph = isMerge && rules?.style === 'release-please' && PULL_MERGE.test(commits[at]?.message ?? '')
    const first = isParagraph ? { ...head, subject: withoutPullNumber(head.subject) } : head
    return [first, ...further, ...listed].map((entry) => ({
      change: { ...entry, sha, author: commits[at]?.author },
      isEcho: (isMerge && !isParagraph) || listed.includes(entry),
    }))
  })
  return withSteps(withoutEchoes(changes), rules)
}

function withMerged(commit: ReadCommit, mergedBy: (merge: ReadCommit) => ReadCommit[]): ReadCommit[] {
  const isPull = commit.parents.length > 1 && withoutPullNumber(commit.head.title) !== commit.head.title
  return isPull ? [commit, ...mergedBy(commit)] : [commit]
}

function isReleaseCommit({ title, releaseAs }: Statement): boolean {
  return !releaseAs && title.length < 200 && RELEASE_COMMIT.test(title)
}

/** The commits that a later one has reverted, and those reverts. */
export function revertedCommits(commits: readonly Commit[]): Set<string> {
  const read = commits.map((commit) => readCommit(commit))
  return new Set([...cancelledCommits(read, mergedCommits(read))].map(({ sha }) => sha))
}

const NO_RULES: CommitRules = {}
/** A monorepo's packages share commits. */
const readUnder = perOwner((rules: CommitRules) => perOwner((commit: Commit) => parseCommit(commit, rules)))

function readCommit(commit: Commit, rules = NO_RULES): ReadCommit {
  return readUnder(rules)(commit)
}

function parseCommit({ sha, parents, message }: Commit, rules: CommitRules): ReadCommit {
  const pull = parents.length > 1 ? PULL_MERGE.exec(message) : null
  const text = pull
    ? `${pull[2] ?? ''} (${pull[1] ?? ''})${message.slice(pull[0].length)}`
    : message.replace(ADVISORY, '')
  return { sha, parents, ...readMessage(text, rules) }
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
    if (same && change.releaseAs) same.releaseAs ??= change.releaseAs
    if (!same) said.set(keyOf(change), change)
    return same ? [] : change
  })
}

/** Whether sections by type would leave out most of the work. */
export function isMostlyUntyped(changes: readonly Change[]): boolean {
  const untyped = changes.filter((it) => !it.type && !choreOf(it) && !readiesRelease(subjectOf(it.title)))
  // A squash's title has no type, but its lines have.
  const typed = new Set(changes.filter(({ type }) => type).map(({ sha }) => sha))
  const lost = untyped.filter(({ sha }) => !typed.has(sha)).length
  return lost >= SEVERAL && lost > changes.filter(isConventional).length * 2
}

export function usesConventionalCommits(changes: readonly Change[]): boolean {
  return changes.some(isConventional)
}
