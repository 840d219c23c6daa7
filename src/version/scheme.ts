import type { Bump } from '../common/bump.ts'
import type { Moment } from '../common/moment.ts'

export type SchemeName = 'semver' | 'calver' | 'decimal'

/** All that decides the next version. */
export interface NextInput {
  /** The highest release that HEAD reaches, prereleases included. */
  last?: string
  /** The highest stable release that HEAD reaches. */
  lastStable?: string
  /** Every version tagged on any branch. */
  taken: readonly string[]
  /** What the changes since `lastStable` call for, or what the user asked for. */
  bump: Bump
  /** The user asked for `bump`, so it is taken literally even below 1.0.0. */
  explicit: boolean
  /** The steps that a major and a minor change take below 1.0.0. Both are minor otherwise. */
  belowOne?: { major?: Bump; minor?: Bump }
  channel?: string
  /** The version in the project's manifest, as spelled there (`2.2.0-SNAPSHOT`, `2.2.0.dev0`). */
  declared?: string
  /** Set on a maintenance branch: `[1]` for `1.x`, `[1, 2]` for `1.2.x`. */
  line?: readonly number[]
  moment: Moment
}

export interface NextVersion {
  version: string
  /** Sentences for what the bump alone does not explain: a floor, the first release, the date. */
  reasons: string[]
}

/** A way to number releases. Versions are spelled as in the tags, without the tag's prefix. */
export interface Scheme {
  name: SchemeName
  /** For calver. */
  format?: string
  /** A version of this scheme, for error messages. */
  example: string
  /** False for aliases such as `1`, `2.1.x` and `nightly`, unless the scheme counts that way. */
  isVersion(text: string): boolean
  compare(a: string, b: string): number
  isPrerelease(version: string): boolean
  /** `rc` for `1.3.0-rc.2`. */
  channelOf(version: string): string | undefined
  /** Throws a ProblemError where there is no version higher than `last`. */
  next(input: NextInput): NextVersion
}
