import type { Env } from '../common/env.ts'
import type { Place, Problem } from '../common/problem.ts'
import type { Plugin } from '../api/plugin.ts'
import type { KeyValue, Source, SourceSection } from './source.ts'

/** Where a config is read. */
export interface Host {
  /** The repository's root, absolute. */
  root: string
  env: Env
  /** The run releases, rather than only looks. */
  mayRunCommands?: boolean
  /** Plugins that the run needs, whether or not the config names them. */
  implies?: readonly string[]
  /** The other release tool whose config is still in use. */
  otherTool?: string
}

/** Where the file that names a plugin lives. */
export interface Origin {
  /** What paths and packages are resolved from, absolute. */
  folder: string
  /** The npm package that it is part of, which its paths may not leave. Absent for the repository. */
  package?: InstalledPackage
}

export interface InstalledPackage {
  name: string
  version?: string
  /** Absolute, with links followed. */
  folder: string
}

/** A plugin or bundle that is not built in. */
export interface Located {
  /** Absolute, with links followed. */
  file: string
  package?: InstalledPackage
}

/** A plugin's section, once the bundles around it are expanded. */
export interface Leaf {
  plugin: Plugin
  /** The plugin as its header spells it. */
  written: string
  located?: Located
  name?: string
  entries: KeyValue[]
  place: Place
  comments: string[]
  /** Its `:version` entries. */
  minimums?: KeyValue[]
  /** The bundles that it came from, outermost first. */
  via: Pick<SourceSection, 'plugin' | 'name'>[]
  /** It does not run. Where it is `unread`, its name, settings and members are not known either. */
  skipped?: 'untrusted' | 'unread'
}

/** An npm package that the repository's own config names. */
export interface Dependency {
  name: string
  installed?: string
  isMissing: boolean
}

/** What all the sections of one config share while they are expanded. */
export interface Expansion {
  host: Host
  /** The project's folder, absolute. */
  directory: string
  problems: Problem[]
  /** The plugins that a `-remove` took out. */
  removed: Set<string>
  /** The config files of the bundles, inner ones first, for their root keys and stashes. */
  inherited: Source[]
  dependencies: Dependency[]
  /** The project's own package, where [Bootstrap] makes it stand in for the installed one. */
  bootstrap?: InstalledPackage & { entry?: string }
  sectionCount: number
}
