import type { Change } from '../changes/change.ts'
import type { CommitRules } from '../changes/commits/rules.ts'
import type { Bump, BumpHint } from '../common/bump.ts'
import type { Deletion, Edit } from '../common/files.ts'
import type { Place, Problem } from '../common/problem.ts'
import type { NextVersion, SchemeName } from '../version/scheme.ts'
import type { BuildChanges, BuildContext } from './build.ts'
import type {
  FinderContext,
  HistoryContext,
  NotesContext,
  PlanContext,
  ProjectContext,
  ReleaseContext,
  RetellContext,
  SetupContext,
  VersionContext,
} from './context.ts'
import type { Schema, Setting, Value, Values } from './settings.ts'
import type { Metadata } from './stashes.ts'
import type { Announcement, PublishStep, Step, StepContext } from './steps.ts'

/** Facts about the project. For each, an option wins, then the last plugin that gives it. */
export interface Description {
  name?: string
  /** The version that the manifest has now. */
  declaredVersion?: string
  /** The next version, where the project sets it by hand. */
  version?: string
  /** Each release moves `version` on by itself, so that it is ahead is no sign that a release is wanted. */
  movesVersionOn?: boolean
  firstVersion?: string
  isPerl?: boolean
  /** A leading v is part of the version, as in Perl's v1.2.3, and not of the tag alone. */
  keepsV?: boolean
  scheme?: SchemeName
  calverFormat?: string
  calverMajor?: number
  tagFormat?: string
  /** Recognises past tags where `tagFormat` would not. Its first group is the version. */
  tagPattern?: RegExp
  timeZone?: string
  /** The changelogs that the plugin may write. Every plugin's count. */
  changelogs?: string[]
  /** The project's own commit types, steps and sections. */
  commits?: CommitRules
  draft?: boolean
  /** The remote that is pushed to. */
  remote?: string
  /** Where the project is built into an archive, its kind. */
  archiveFormat?: 'tar.gz' | 'zip'
  /** What the project's files say, for where its config is silent. */
  metadata?: Partial<Metadata>
}

/** What some commits come to. */
export interface Retold {
  changes: (Pick<Change, 'subject'> & Partial<Change>)[]
  /** Something that decides their step could not be read. It refuses a release whose step the user has not chosen. */
  unreadStep: Problem
  /** Writes their notes in place of the usual ones. */
  layOut: (
    changes: readonly Change[],
    style: { links: boolean },
  ) => Promise<{ notes: string; sections: { title: string; changes: Change[] }[] }>
}

/** What the maintainer has written for the next release. */
export interface Pending {
  /** The project has a place for hand-written notes. */
  hasMarker: boolean
  notes: string
  /** The notes stand in a changelog that this plugin keeps. */
  isInChangelog: boolean
  hints: BumpHint[]
  /** Each gets an item in the notes, and calls for a patch unless it says otherwise. The release deletes its `file`. */
  changes: { subject: string; bump?: Bump; file?: string }[]
  /** A version chosen in advance, below which the release will not go. */
  floor?: string
  /** The version that these changes lead to, unless another source, or the user, asks for more. */
  version?: string
  /** The channel that the project is on, unless an option names one. */
  channel?: string
  /** The project tells every change this way, so commits call for nothing. */
  ignoresCommits?: boolean
  /** Why the package must not be released, as a sentence. */
  heldBack?: string
  /** This plugin writes the entry in place of those that answer `isInChangelog`. */
  replacesChangelogs?: boolean
}

export interface CommitSpec {
  message: string
  signoff?: boolean
  /** Which changed files join the planned edits in the commit. */
  includes?(path: string): boolean
}

export interface TagSpec {
  /** The start of the tag's message. The notes and the record follow it. */
  message: string
  signed?: boolean
  /** The other tools whose files the release went by, for the tag's record. */
  uses?: string[]
}

/** Each phase's context and result, in the order in which the phases run. They only read. */
export interface Phases {
  describe: [SetupContext, Description]
  /** Checks that hold whether or not there is anything to release. */
  inspect: [ProjectContext, object]
  /** The first plugin to give `changes` puts them in place of what the commits say. */
  retell: [RetellContext, Partial<Retold>]
  pending: [HistoryContext, Partial<Pending>]
  version: [VersionContext, NextVersion]
  notes: [NotesContext, { notes?: string; isInChangelog?: boolean; edits?: (Edit | Deletion)[] }]
  edit: [PlanContext, { edits: (Edit | Deletion)[] }]
  check: [PlanContext, object]
  /** From here to `afterBuild`, they run again when a release is resumed, since publishing may need what they build. */
  beforeBuild: [ReleaseContext, { step?: Step }]
  /** These five put the distribution together in memory. A plugin that gathers makes the project build one. */
  gather: [BuildContext, BuildChanges]
  prune: [BuildContext, BuildChanges]
  munge: [BuildContext, BuildChanges]
  prereqs: [BuildContext, BuildChanges]
  meta: [BuildContext, BuildChanges]
  /** A step that writes the build's folder by other means, in place of those five. */
  build: [ReleaseContext & { readonly isRelease: boolean }, { step?: Step }]
  afterBuild: [ReleaseContext, { step?: Step }]
  test: [ReleaseContext, { step?: Step }]
  beforeRelease: [ReleaseContext, { step?: Step }]
  /** In these three, a later plugin's answer amends an earlier one's. */
  confirm: [PlanContext, { question?: string }]
  commit: [PlanContext, Partial<CommitSpec>]
  tag: [PlanContext, Partial<TagSpec>]
  /** A second commit in the same push. Its files are the released ones. The last plugin to answer wins. */
  followUp: [PlanContext, { edits: (Edit | Deletion)[]; message: string }]
  push: [PlanContext, object]
  publish: [ReleaseContext, { step?: PublishStep }]
  /** Follows the publishers, and waits while the release is a draft. */
  afterRelease: [ReleaseContext, { step?: PublishStep }]
  announce: [ReleaseContext, { step?: Announcement }]
}

export type Phase = keyof Phases

/** Any phase may also report problems, by returning them or by throwing a ProblemError. */
export type Outcome<P extends Phase> = Phases[P][1] & { problems?: Problem[] }

type MaybePromise<T> = T | Promise<T>

/** The config section that a plugin runs for. Files are relative to the repository's root. */
export interface SectionInfo {
  /** What follows the `/` in its header, else the plugin's name. */
  readonly name: string
  readonly place: Place
  /** Where each value of a key was written: one place for each item of a list. */
  placesOf(key: string): Place[]
}

export interface CommandContext extends SetupContext, Pick<StepContext, 'exec' | 'log' | 'signal'> {
  /** The project's name. */
  readonly name: string
  /** Writes a line of the command's result to stdout. `log` writes to stderr. */
  print(line: string): void
}

export interface PluginCommand<Settings> {
  description: string
  /** `args` are the words after the command's name. A number that it returns is the exit code. */
  run(context: CommandContext, args: readonly string[], settings: Settings): unknown
}

export type PhaseFunctions<Settings> = {
  [P in Phase]?: (
    context: Phases[P][0],
    settings: Settings,
    section: SectionInfo,
  ) => MaybePromise<Outcome<P> | undefined>
}

/** The keys that `otherKeys` lets in arrive beside the declared ones. */
type SettingsOf<S extends Schema> = Values<S> & Readonly<Record<string, Value | undefined>>

export interface Plugin<S extends Schema = Schema> extends PhaseFunctions<SettingsOf<S>> {
  name: string
  summary: string
  settings: S
  /** Accepts any further key, as a setting of this kind. */
  otherKeys?: Setting
  /** It runs the project's code while planning, as every user's plugin does, so it is skipped where that is not trusted. */
  runsProjectCode?: boolean
  /** In the tag and push phases it amends the answer of the plugin that decides them. A user's does by default. */
  amends?: boolean
  /** Its steps work on the build, so in a monorepo they run for each package. */
  usesBuild?: boolean
  /** It gathers the project's own files. Where no plugin does, Git::GatherDir is implied. */
  gathersSources?: boolean
  /** Makes each of its sections a finder, under the section's name. */
  finder?(context: FinderContext, settings: SettingsOf<S>): MaybePromise<readonly string[]>
  /** The built-in finder that its sections add to. */
  answersFor?: string
  /** More commands for the command line, by name. */
  commands?: Readonly<Record<string, PluginCommand<SettingsOf<S>>>>
}

export interface BundledSection {
  /** What would stand in the section's header: `Git::Tag` or `@Git`. */
  plugin: string
  name?: string
  settings?: Readonly<Record<string, string | readonly string[] | undefined>>
}

/** A named list of plugins. A key that is not the bundle's own goes to every member that knows it. */
export interface Bundle<S extends Schema = Schema> {
  name: string
  summary: string
  settings: S
  members(settings: Values<S>): MaybePromise<readonly BundledSection[]>
}

/** Gives a plugin's functions the types of its own settings. */
export function definePlugin<const S extends Schema>(plugin: Plugin<S>): Plugin {
  return plugin as unknown as Plugin
}

export function defineBundle<const S extends Schema>(bundle: Bundle<S>): Bundle {
  return bundle
}
