// Commits that were made for a release, or that take one back, are none of the changes.
import type { Commit } from '../../../changes/commits/changes.ts'
import {
  announcesRelease,
  readiesRelease,
  saysOnlyRelease,
  startsDevelopment,
  subjectOf,
} from '../../../changes/commits/housekeeping.ts'
import { addTo } from '../../../common/group.ts'
import { mentionsOf } from '../../../stamp/mentions.ts'
import { readProposal } from '../../state/proposal.ts'
import type { Package } from '../repository.ts'

const OF_A_TOOL = /^(chore\(release\)|version packages|publish$)/i
const REVERT = /^(?:Revert "(.+)"|revert: "?(.+?)"?)$/i
const VERSION = /\S*\d+\.\d\S*/g

const isBare = (subject: string) =>
  OF_A_TOOL.test(subject) || (announcesRelease(subject) && saysOnlyRelease(subject, ''))

/** Whether a subject could be that of a commit which is made for the release of one of `versions`. */
export function saysRelease(subject: string, versions: readonly string[]): boolean {
  if (startsDevelopment(subject)) return false
  const isNamed = versions.some((version) => mentionsOf(subject, version).length > 0)
  return isNamed || readiesRelease(subject) || (announcesRelease(subject) && saysOnlyRelease(subject, ''))
}

/** Whether a subject says that its commit releases `version`, and nothing more. */
export function announces(subject: string, version: string, name: string): boolean {
  if (mentionsOf(subject, version).length === 0) return false
  return OF_A_TOOL.test(subject) || saysOnlyRelease(subject.replace(VERSION, ' '), name)
}

/** `isReleased`: some package's last release has the commit in its history. */
export function bookkeepingOf(packages: readonly Package[], isReleased: (sha: string) => boolean) {
  const versions = new Map<string, string[]>()
  for (const { commit, version } of packages.flatMap(({ releases }) => releases)) addTo(versions, commit, version)
  const lasts = packages.flatMap(({ name, releases: [last] }) => (last ? { name, version: last.version } : []))
  const namesItsTag = (sha: string, subject: string) =>
    versions.get(sha)?.some((version) => mentionsOf(subject, version).length > 0) ?? false

  function makesRelease({ sha, message }: Commit): boolean {
    if (readProposal(message)) return true
    const subject = subjectOf(message)
    if (versions.has(sha)) return namesItsTag(sha, subject) || isBare(subject)
    // The copy that a squash or a cherry-pick made of a release commit.
    if (/\d\.\d/.test(subject) && lasts.some(({ name, version }) => announces(subject, version, name))) return true
    // The tags may have gone on a later commit, and this one has touched packages that they do not name.
    const isWorthAsking =
      packages.length > 1 && /release|version|publish/i.test(subject) && !/^\w+(\(.*\))?!/.test(subject)
    return (
      isWorthAsking && isBare(subject.replace(VERSION, ' ').trim()) && !/^(?:fix|feat)/.test(subject) && isReleased(sha)
    )
  }

  function revertsRelease({ message }: Commit): boolean {
    const match = REVERT.exec(subjectOf(message))
    if (!match) return false
    const quoted = subjectOf(match[1] ?? match[2] ?? '')
    const sha = /This reverts commit ([\da-f]{40,})/.exec(message)?.[1] ?? ''
    if (versions.has(sha)) return namesItsTag(sha, quoted) || isBare(quoted)
    return lasts.some(({ name, version }) => announces(quoted, version, name))
  }

  return { revertsRelease, isChange: (commit: Commit) => !makesRelease(commit) && !revertsRelease(commit) }
}
