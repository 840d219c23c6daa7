import type { Member } from '../workspace/member.ts'
import type { Numbering } from './plan/numbering.ts'
import type { Project } from './project.ts'
import type { KnownRefs } from './tags.ts'

/** Something with a version and tags of its own. */
export interface Package {
  project: Project
  numbering: Numbering
  /** Absent for a single project, which is its own only package. */
  member?: Member
}

/** All that a run looks at. */
export interface Scope {
  /** The project whose folder holds the config. */
  root: Project
  refs: KnownRefs
  /** Each after those that it needs. */
  packages: Package[]
  /** Set where the packages are released each on its own. */
  monorepo?: {
    /** Those that the user chose; else all. */
    picked: ReadonlySet<Package>
    /** Private ones that used to be tagged. Nothing draws them into a release. */
    dormant: ReadonlySet<Package>
    /** Packages that share one version. */
    groups: Package[][]
  }
}
