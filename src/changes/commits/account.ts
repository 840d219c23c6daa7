import { commitsOf, pullNumberOf, type Change } from '../change.ts'
import { readiesRelease, subjectOf } from './housekeeping.ts'

/** What has become of the commits since the last release. */
export interface CommitAccount {
  total: number
  /** How many the notes list by their subject, or by a link to them or their pull request. */
  inNotes: number
  /** All the others. */
  leftOut: number
  /** Those that are left out and have no type, so that nothing tells whether they matter. Newest first. */
  unclassified: { sha: string; subject: string }[]
}

/** It goes by the finished `notes`, so that it holds whoever wrote them. */
export function accountFor(
  commits: readonly { sha: string }[],
  changes: readonly Change[],
  notes: string,
): CommitAccount {
  const isListed = listedIn(notes)
  const cited = new Set(notes.match(/(?<=#|\/pull\/)\d+\b|(?<=\/commit\/)[\da-f]{7}/g))
  const isNoted = (it: Change) =>
    isListed(it.subject) || cited.has(it.sha.slice(0, 7)) || cited.has(pullNumberOf(it) ?? '')
  const noted = new Set(changes.filter(isNoted).flatMap(commitsOf))
  const typed = new Set(changes.filter(({ type, breaking }) => type ?? breaking).map(({ sha }) => sha))
  const inNotes = commits.filter(({ sha }) => noted.has(sha)).length
  const unclassified = changes
    .filter(({ sha, title }) => !noted.has(sha) && !typed.has(sha) && !readiesRelease(subjectOf(title)))
    .map(({ sha, title }) => ({ sha, subject: title }))
  return { total: commits.length, inNotes, leftOut: commits.length - inNotes, unclassified }
}

/** A type, a scope and a mark for what breaks may each stand before a subject. */
const MOST_PREFIXES = 3

/** Tells whether some line of `notes` is a subject, whatever its markup, prefixes and links. */
export function listedIn(notes: string): (subject: string) => boolean {
  const known = new Set<string>()
  const unwrapped = notes.replace(/\n +(?![-*+] )(?=\S)/g, ' ')
  for (const line of new Set([...notes.split('\n'), ...unwrapped.split('\n')])) {
    let rest = wordingOf(line)
    known.add(lettersOf(rest.replace(/^[\s*_-]*\([^()]*\)/, '').replace(/ by (?:@|\p{Lu}).*/u, '')))
    for (let prefixes = 0; prefixes <= MOST_PREFIXES; prefixes++) {
      known.add(lettersOf(rest))
      const end = rest.search(/:\** /)
      if (end === -1) break
      rest = rest.slice(end + 1)
    }
  }
  known.delete('')
  return (subject) => known.size > 0 && known.has(lettersOf(wordingOf(subject)))
}

function wordingOf(line: string): string {
  const end = line.search(/(?<=[^\s*-]) \(|, closes |$/)
  return line.slice(0, end).replace(/\]\(https?:[^\s()]*\)| <https?:[^\s<>]*>|&(?:amp;|lt;)+/g, '')
}

function lettersOf(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}\p{So}]+/gu, '')
}
