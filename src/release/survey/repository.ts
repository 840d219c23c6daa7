import type { PastRelease, ProjectContext } from '../../api/context.ts'
import type { Description } from '../../api/plugin.ts'
import type { Request } from '../../api/request.ts'
import type { Problem } from '../../common/problem.ts'
import type { Config } from '../../config/assemble.ts'
import type { Checkout } from '../../git/checkout.ts'
import type { Refs, Tag } from '../../git/refs.ts'
import type { Remote } from '../../git/remote.ts'
import type { WorkflowEvent } from '../../github/event.ts'
import type { Scheme } from '../../version/scheme.ts'
import type { Member } from '../../workspace/member.ts'
import type { Leftovers } from '../state/journal-file.ts'
import type { Plugins } from './plugins.ts'
import type { SourceTree, Write } from './tree.ts'

/** All that a run has found out about the repository. Nothing changes it. */
export interface Repository {
  readonly request: Request
  /** When the run began. */
  readonly now: Date
  readonly event?: WorkflowEvent
  readonly checkout: Checkout
  /** What a killed run left, which is looked past. */
  readonly leftovers: Leftovers
  /** The commit whose files and history these are. It is HEAD, unless the release is of another commit. */
  readonly commit: string
  /** The work tree has other files than that commit. */
  readonly isElsewhere: boolean
  readonly tree: SourceTree
  /** The changes that take back a release pull request that was merged and cannot be tagged. `tree` has them. */
  readonly takenBack: readonly Write[]
  readonly remote?: Remote
  readonly refs: KnownRefs
  /** Set where the witnesses have overruled a first reading, or doubt it. */
  readonly ruling?: Ruling
  /** The other release tool whose config is still in use. */
  readonly otherTool?: string
  /** The project whose folder holds the config. */
  readonly root: Project
  /** Each after those that it needs. */
  readonly packages: readonly Package[]
  /** Packages that share one version. */
  readonly groups: readonly (readonly Package[])[]
}

/** A repository before any config is read. */
export type Clone = Omit<Repository, 'remote' | 'refs' | 'root' | 'packages' | 'groups'>

/** A repository before its packages are known. */
export type RepositoryTop = Omit<Repository, 'packages' | 'groups'>

/** What the tags, the manifests, the changelog and the release commits agree on, against the usual rules. */
export interface Ruling {
  /** The tags that look like releases and are none. */
  readonly strays: ReadonlySet<string>
  /** Null where the releases follow no manifest. */
  readonly mainManifest?: string | null
  /** By each package's folder, its last release where that has no tag. */
  readonly untagged?: ReadonlyMap<string, PastRelease>
  /** What to say when the package in that folder is released. An error is a conflict that nothing decides. */
  readonly remarks: readonly { path: string; problem: Problem }[]
  /** It only adds remarks, so there is no need to look again. */
  readonly isFinal?: boolean
}

export interface KnownRefs {
  /** The remote's tags over the clone's own, so that none has to be fetched to be counted. */
  readonly tags: ReadonlyMap<string, Tag>
  readonly localTags: ReadonlyMap<string, Tag>
  /** Absent where there is no remote, or it gave no answer. */
  readonly onRemote?: Refs
}

/** A folder, with the config that holds for it. */
export interface Project {
  readonly name: string
  /** From the repository's root. */
  readonly path: string
  readonly config: Config
  readonly plugins: Plugins
  readonly description: Description
  /** What its plugins see. */
  readonly context: ProjectContext
}

/** How a project names its releases, and the ones that it has. */
export interface Numbering {
  readonly scheme: Scheme
  readonly tagFormat: string
  /** On every branch, highest first. */
  readonly releases: readonly PastRelease[]
  /** Its releases in forms of tag that it may have moved on to, highest first. Empty where the format is set. */
  readonly rivals: readonly PastRelease[]
  /** Prereleases that do not count, and whose numbers are taken all the same. */
  readonly spent: readonly PastRelease[]
  /** The one of `releases` that a package had in common with others, before it got tags of its own. */
  readonly inherited?: PastRelease
  /** The releases among some tags, given as each name with its commit. */
  readonly releasesIn: (tags: ReadonlyMap<string, string>) => PastRelease[]
}

/** A project with a version and tags of its own. */
export interface Package extends Project, Numbering {
  /** Its part of the workspace. Absent where it is the whole, so that every commit counts for it. */
  readonly member?: Member
  /** The user chose it, or chose none. */
  readonly isPicked: boolean
  /** The user named it, in the config or for this run. */
  readonly isAskedFor: boolean
  /** It is private, and no longer tagged. Nothing draws it into a release. */
  readonly isDormant: boolean
}
