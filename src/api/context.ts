import type { Change } from '../changes/change.ts'
import type { Commit } from '../changes/commits/changes.ts'
import type { Manner } from '../changes/commits/notes.ts'
import type { Telling } from '../changes/pulls/changes.ts'
import type { Bump } from '../common/bump.ts'
import type { Env } from '../common/env.ts'
import type { Files } from '../common/files.ts'
import type { Moment } from '../common/moment.ts'
import type { Place } from '../common/problem.ts'
import type { AddingCommit } from '../git/added.ts'
import type { ChangedLines } from '../git/changed-lines.ts'
import type { DirtyFile } from '../git/status.ts'
import type { GitHubApi } from '../github/api.ts'
import type { GitHubRepository } from '../github/repository.ts'
import type { Scheme } from '../version/scheme.ts'
import type { Member } from '../workspace/member.ts'
import type { Options } from './options.ts'
import type { Value } from './settings.ts'
import type { Metadata, Stashes, StashName } from './stashes.ts'

// What plugins see. Each context adds what the phases before it have settled.

/** A section of the config. Files are relative to the repository's root. */
export interface Configured {
  readonly name: string
  readonly settings: Readonly<Record<string, Value | undefined>>
  readonly place: Place
  placesOf(key: string): Place[]
}

export interface FinderContext {
  readonly name: string
  /** What there is to choose from. */
  readonly files: Files
  readonly metadata: Metadata
  find(finders: readonly string[]): Promise<string[]>
}

export interface SetupContext {
  /** The project's folder, absolute. */
  readonly directory: string
  /** The same folder, relative to the repository's root. */
  readonly path: string
  /** The options given for this run, over those of the config's root section. */
  readonly options: Options
  readonly env: Env
  readonly files: Files
  /** Set where the tags show that the main manifest is not the usual one: its path, or null for none. */
  readonly mainManifest?: string | null
  /** Set where the project is released as a part, or as the whole, of a workspace. */
  readonly workspace?: {
    /** The workspace's folder, from the project's. */
    readonly path: string
    readonly members: readonly Member[]
    /** The members that this project's release covers. */
    readonly released: readonly Member[]
    /** The names of the packages that have this file among their `changelogs`. Complete once `describe` has run. */
    writersOf?(path: string): readonly string[]
  }
  readonly metadata: Metadata
  /** The config's sections for one plugin. */
  sectionsOf(plugin: string): readonly Configured[]
  /** The project's stash of that name, else the user-wide one. */
  stash<Name extends StashName>(name: Name): Stashes[Name]
}

export interface ProjectContext extends SetupContext {
  readonly name: string
  /** The version that the project's manifest has now. */
  readonly declaredVersion?: string
  /** Who is releasing: from the stashes, else from git's config. */
  readonly author: { readonly name?: string; readonly email?: string; readonly pauseId?: string }
  readonly moment: Moment
  /** The paths that any of these finders choose among `files`, or else among the project's tracked files. */
  find(finders: readonly string[], files?: Files): Promise<string[]>
  /** The branch that the release lands on. */
  readonly branch?: string
  /** Uncommitted changes anywhere in the repository, by paths relative to the project's folder. */
  readonly dirty: readonly DirtyFile[]
  /** A merge, rebase or the like that is under way. */
  readonly operation?: string
  /** Set where the project is built into an archive. */
  readonly archiveFormat?: 'tar.gz' | 'zip'
  /** The URL of the git remote of that name, without credentials. */
  remoteUrl(name: string): string | undefined
  /** Absent where the repository is not on GitHub. `api` is absent without a token. */
  readonly github?: { readonly repository: GitHubRepository; readonly api?: () => Promise<GitHubApi> }
}

export interface PastRelease {
  readonly version: string
  readonly tag: string
  readonly commit: string
}

export interface History {
  readonly scheme: Scheme
  /** The releases on every branch, highest first. */
  readonly releases: readonly PastRelease[]
  /** The highest release that HEAD reaches, prereleases included. */
  readonly last?: PastRelease
  readonly lastStable?: PastRelease
  /** `last` was tagged on another branch, so its files may never have been this one's. */
  readonly isLastElsewhere?: boolean
  /** The prereleases since `lastStable` that HEAD reaches, highest first. */
  readonly prereleases: readonly PastRelease[]
  /** The commit that `last` tags. */
  readonly lastCommit?: Commit & { readonly date: Date }
  /** The messages of the first few commits after `lastStable`, oldest first. */
  readonly openingMessages: readonly string[]
  /** What the commits since `lastStable` say. */
  readonly changes: readonly Change[]
  /** What the commits since `last` say. */
  readonly newChanges: readonly Change[]
  /** The last commits that are released, and what they say. Newest first. A shallow clone fetches them. */
  released(most: number): Promise<{ commits: readonly Commit[]; changes: readonly Change[] }>
  /** A file as it was at `last`, or at another release. */
  readAtLastRelease(path: string, release?: PastRelease): Promise<string | undefined>
  /** The commits that some releases tag, in their order. */
  commitsOf(releases: readonly PastRelease[]): Promise<((Commit & { readonly date: Date }) | undefined)[]>
  /** What the commits that made a release changed in the project's folder. */
  linesChangedBy(release: PastRelease): Promise<ChangedLines[]>
  /** The text files that may name `last`, `lastStable` or the version after them, also around a member's folder. */
  filesNearLastVersion(): Promise<string[]>
  /** A file as each of the first few commits after `lastStable` has it, oldest first. */
  readAfterLastRelease(path: string): Promise<string[]>
  /** The `uses` in the record of `last`. Undefined where nextcut did not make that release. */
  usedAtLastRelease(): Promise<readonly string[] | undefined>
  /** The project's other files that changed when `text` came into a file, since `last`. Undefined if no commit brought it. */
  filesChangedWith(path: string, text: string): Promise<string[] | undefined>
  /** The commits that added some files, in their order. */
  commitsThatAdded(paths: readonly string[]): Promise<(AddingCommit | undefined)[]>
  /** In the preview of a pull request, the files that it changes, anywhere in the repository. */
  proposedFiles(): Promise<string[] | undefined>
  /** The history of the package whose release covers a member of the workspace, if any does. */
  ofMember(member: Member): History | undefined
}

export interface HistoryContext extends ProjectContext {
  readonly history: History
  /** False where the edits serve only for publishing and no commit keeps them, as in mode tag. */
  readonly keepsEdits: boolean
  /** A merged release pull request has written the files already, so the notes are only read, and edits are ignored. */
  readonly isWritten?: boolean
}

export interface RetellContext extends HistoryContext, Telling {}

export interface VersionContext extends HistoryContext {
  /** What the changes call for, or what the user asked for. */
  readonly bump: Bump
  readonly isBumpExplicit: boolean
  /** The steps that a major and a minor change take below 1.0.0, where the config sets them. */
  readonly belowOne?: { readonly major?: Bump; readonly minor?: Bump }
}

export interface NotesContext extends HistoryContext {
  readonly version: string
  readonly tag: string
  readonly prerelease: boolean
  /** Every release of this push, this one included. */
  readonly together: ReleaseContext['together']
  /** The notes as the plugins before this one have them. */
  readonly notes?: string
  /** A plugin has had the last word on `notes`, and the changelogs are asked again, to write them. */
  readonly areNotesFinal?: boolean
  /** What the pending phase gave that is in no changelog yet, as Markdown. */
  readonly pendingNotes: string
  /** What the config settles of the commits' notes, which a changelog's style then leaves alone. */
  readonly notesForm?: 'sections' | 'template'
  /** The notes that the commits give, as Markdown. */
  notesFromCommits(style: {
    links: boolean
    /** Groups to show that are hidden otherwise, in lower case, such as `documentation`. */
    sections?: readonly string[]
    /** Only the commits that touch this folder, from the project's. */
    folder?: string
    manner?: Manner
    /** False to leave out the items for siblings that have moved, and the upkeep that then is all that is left. */
    tellsUpdates?: boolean
  }): Promise<string>
}

/** Where a build goes, from the project's folder. */
export interface BuildPaths {
  readonly folder: string
  readonly archive: string
}

/** All that publishing may rely on, since a later run must be able to rebuild it from the tag. */
export interface ReleaseContext extends ProjectContext {
  readonly version: string
  readonly tag: string
  readonly prerelease: boolean
  readonly previous?: string
  readonly notes: string
  /** No stable release on any branch is higher. */
  readonly isHighest: boolean
  readonly draft: boolean
  /** Every release of this push, this one included. */
  readonly together: readonly { readonly name: string; readonly version: string; readonly tag: string }[]
  readonly scheme: Scheme
  /** In a resumed release, the names of the files that its publishers packed in the first run. */
  readonly packed?: readonly string[]
  /** Set where the project is built. They exist from `afterBuild` and from `test` on. */
  readonly build?: BuildPaths
  /** The tag that a version, or a part of one, has in this project. */
  tagOf(version: string): string
  /** The releases among some tags, highest first. */
  releasesIn(tags: ReadonlyMap<string, string>): PastRelease[]
}

export interface PlanContext extends ReleaseContext, HistoryContext, Pick<NotesContext, 'pendingNotes'> {}
