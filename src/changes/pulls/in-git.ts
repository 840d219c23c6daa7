// What git alone shows of pull requests.
import type { Commit } from '../commits/changes.ts'
import { mergedCommits } from '../commits/history.ts'
import type { Lead } from './pull.ts'

const MERGE = /^(?:Merge pull request|Auto merge of|Rollup merge of) #([1-9]\d{0,8})\b[^\n]*\s*([^\r\n]*)/
const SQUASH = /^([^\r\n]*\S) \(#([1-9]\d{0,8})\)[ \t]*(?=[\r\n]|$)/

/** The pull request that a merge or squash button has named in a message, and the `rest` of that message. */
export function namedIn(message: string): { number: number; title: string; rest: string } | undefined {
  const [merge, squash] = [MERGE.exec(message), SQUASH.exec(message)]
  const [written, number, title = ''] = merge ?? [squash?.[0], squash?.[2], squash?.[1]]
  return written === undefined ? undefined : { number: Number(number), title, rest: message.slice(written.length) }
}

export function leadOf({ sha, message }: Pick<Commit, 'sha' | 'message'>): Lead {
  const { number, title } = namedIn(message) ?? {}
  return { sha, number, title }
}

/**
 * For each commit that came in with a pull request's merge commit, that merge. One that names a pull request of its
 * own, as on a development branch, stands for itself. `commits` are newest first.
 */
export function mergesOf(commits: readonly Commit[]): Map<string, Commit> {
  const mergedBy = mergedCommits(commits)
  const merges = new Map<string, Commit>()
  for (const merge of commits.toReversed().filter(({ parents, message }) => parents.length > 1 && namedIn(message))) {
    for (const { sha, message } of mergedBy(merge)) if (!merges.has(sha) && !namedIn(message)) merges.set(sha, merge)
  }
  return merges
}
