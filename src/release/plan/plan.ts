import type { BuildPaths, PlanContext, ReleaseContext } from '../../api/context.ts'
import type { CommitSpec, TagSpec } from '../../api/plugin.ts'
import type { FileDiff, ReleaseSummary, Result, Status } from '../../api/result.ts'
import type { Step, StepContext } from '../../api/steps.ts'
import { ProblemError, type Problem, type Problems } from '../../common/problem.ts'
import type { JournalFile } from '../state/journal-file.ts'
import type { Package, Repository } from '../survey/repository.ts'
import type { Write } from '../survey/tree.ts'
import type { Assembled } from './distribution/assemble.ts'
import type { Publisher, Publishing } from './publishing.ts'

/** All that a run will do, wherever the release comes from. A dry run prints it, and the executor carries it out. */
export interface Plan {
  /** At the commit that the release is made from. */
  readonly repository: Repository
  /** One for each package, in publishing order. */
  readonly releases: readonly Release[]
  readonly unchanged: Result['unchanged']
  readonly writes: readonly Write[]
  readonly diffs: readonly FileDiff[]
  /** The work between writing the files and landing them: building, testing and packing. */
  readonly steps: readonly PlannedStep[]
  readonly builds: readonly Build[]
  /** The release commit exists already, so what the steps change in its files is put back. */
  readonly isCommitted: boolean
  /** Whether a step may change this file, by its path from the repository's root. */
  readonly mayRegenerate: (path: string) => boolean
  readonly question?: string
  /** `paths` is empty where only a step can give it something to commit. */
  readonly commit?: CommitSpec & { readonly paths: readonly string[] }
  readonly followUp?: { readonly message: string; readonly writes: readonly Write[]; readonly diffs: FileDiff[] }
  readonly pushes: boolean
  /** Absent where nothing is to land: the release is pushed already, or is only built. */
  readonly landing?: Landing
  /** An earlier run has pushed the release: `auto` where this run noticed, `asked` under the resume command. */
  readonly resumed?: StepContext['resumed']
  /** The branch moves on to this commit for good, as the run that pushed it would have left the clone. */
  readonly catchesUpTo?: string
}

export interface Release {
  readonly package: Package
  /** It lacks the history where the release is rebuilt from its tag. */
  readonly context: ReleaseContext | PlanContext
  readonly reasons: readonly string[]
  readonly commits?: ReleaseSummary['commits']
  /** Set where this run makes the tag. */
  readonly tag?: TagSpec
  readonly publishing: Publishing
  /** The publishers that this run has to run. */
  readonly due: readonly Publisher[]
  /** `known` are the assets that it has whatever the `assets` option matches. Absent where it is only built. */
  readonly assets?: { readonly known: readonly string[]; readonly mustExist: boolean }
  /** Commits that are in it, but came too late for its notes. */
  readonly late?: readonly string[]
  /** Its page, where that exists already. */
  readonly url?: string
}

export type PlannedStep = {
  readonly title: string
  readonly context: ReleaseContext
  /** It must see the tracked files as they are committed, whatever the commands before it have regenerated. */
  readonly readsCommit?: boolean
} & ({ readonly step: Step } | { readonly build: Build; readonly makes: 'folder' | 'archive' })

/** One package's folder and archive. */
export interface Build extends Pick<Release, 'package' | 'context'> {
  readonly paths: BuildPaths
  /** False under the build command. */
  readonly isRelease: boolean
  /** Steps that write the folder in nextcut's place. */
  readonly builders: readonly Step[]
  /** Absent where commands must run before the files are known. */
  readonly assembled?: Assembled
  /** Whether a new file will join the release commit, by its path from the repository's root. */
  readonly joins: (path: string) => boolean
}

/** One way to make a release permanent. */
export interface Landing {
  /** Its name, for messages. */
  readonly mode: string
  /** The edits go into a commit. Otherwise they serve for publishing, and are put back. */
  readonly commits: boolean
  /** It tags the release, which is then published. Otherwise a later run does both. */
  readonly tags: boolean
  /** It leaves nothing in git, so the checks of branches, tags and notes do not apply. */
  readonly isThrowaway?: boolean
  titles(plan: Plan): string[]
  check(plan: Plan): Promise<Finding[]>
  /** What only a real release needs to know. */
  checkAccess?(plan: Plan): Problem[]
  /** What the user should know where the plan is refused, for whatever cause. */
  ifRefused?: Problem
  /** The point of no return. Only the executor calls it. */
  land(plan: Plan, prepared: Prepared, problems: Problems): Promise<Landed>
  /** Takes away what an earlier run has put up, now that there is nothing to release. */
  withdraw?(plan: Plan, problems: Problems): Promise<void>
}

/** What a check has found. */
export interface Finding extends Problem {
  /** It holds only for this checkout at this moment, so a dry run shows it as a warning. */
  isMildInPreview?: boolean
}

/** What the executor has made ready to land. */
export interface Prepared {
  /** The files to commit, as the work tree has them. */
  readonly paths: readonly string[]
  readonly assets: ReadonlyMap<Release, readonly string[]>
  /** Writes to the journal what is about to be done. */
  readonly note: (entries: Pick<Partial<JournalFile>, 'commit' | 'tags' | 'push'>) => void
}

export interface Landed {
  readonly status: Status
  /** The tagged commit. */
  readonly commit?: string
  /** The branch's new tip, where a commit follows the tagged one. */
  readonly tip?: string
  /** What the landing has found out about each release. */
  readonly summaries?: readonly Partial<ReleaseSummary>[]
}

/** Nothing can tell whether the release has landed, so it is neither undone nor published. */
export class PushInDoubt extends ProblemError {}

/** A plan that does nothing but its `parts`. */
export function planOf(repository: Repository, parts: Partial<Plan> = {}): Plan {
  const nothing = { releases: [], unchanged: [], writes: [], diffs: [], steps: [], builds: [] }
  return Object.freeze({
    repository,
    ...nothing,
    isCommitted: false,
    mayRegenerate: () => true,
    pushes: false,
    ...parts,
  })
}
