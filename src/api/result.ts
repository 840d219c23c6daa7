import type { CommitAccount } from '../changes/commits/account.ts'
import type { Problem } from '../common/problem.ts'

export type Status =
  'planned' | 'released' | 'resumed' | 'proposed' | 'nothing' | 'superseded' | 'refused' | 'unfinished'

export interface FileDiff {
  /** Relative to the repository's root. */
  path: string
  /** A unified diff with `--- a/path` and `+++ b/path` headers, which `git apply` takes. */
  diff: string
}

export interface ReleaseSummary {
  name: string
  /** The package's folder, relative to the repository's root. */
  path: string
  previous: string | null
  version: string
  tag: string
  prerelease: boolean
  notes: string
  /** Why this version. */
  reasons: string[]
  files: FileDiff[]
  /** Absent where the release is only resumed, and under the next command. */
  commits?: CommitAccount
  /** A second commit in the same push, which opens the next development version. */
  followUp?: { message: string; files: FileDiff[] }
  /** The tagged commit, once it is pushed. */
  sha?: string
  /** The tags for a container image of it: `1.3.0`, `1.3`, `1` and `latest`. Absent under the next command. */
  imageTags?: string[]
  /** Its name, where it is a snapshot. */
  snapshot?: string
  /** No tag is made, so `tag` is only a name. */
  untagged?: true
  /** The release's page, once it exists. */
  url?: string
}

/** What a run did, or would do. This is the public JSON: fields are added, never changed or removed. */
export interface Result {
  schema: 1
  status: Status
  releases: ReleaseSummary[]
  /** The packages with nothing to release. A `nothing-to-release` notice says why. */
  unchanged: Pick<ReleaseSummary, 'name' | 'path' | 'previous' | 'commits'>[]
  /** What a release does, in order, as imperative phrases: `Push main and v1.3.0 to origin`. */
  steps: string[]
  problems: Problem[]
}

/** The result of a run that stopped before it had a plan. */
export function refused(problems: Problem[]): Result {
  return { schema: 1, status: 'refused', releases: [], unchanged: [], steps: [], problems }
}
