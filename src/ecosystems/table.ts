import type { Source } from '../formats/source.ts'
import { PERL_PLUGINS } from './perl/plugins/registry.ts'
import type { Ecosystem } from './shared/manifest.ts'
import type { RangeResolver, Workspace } from './shared/workspace.ts'

// The published types list these names, and cannot take them from rows that import the plugins.
export type PublishTarget = 'github' | 'npm' | 'cpan' | 'pypi' | 'crates' | 'rubygems'
export type WorkspaceName = 'npm' | 'cargo' | 'python' | 'go'

/** One value of the `publish` option. */
export interface PublisherRow {
  /** The built-in plugin that it turns on. */
  plugin: string
  /** Variables whose values the log must not show. */
  secrets?: readonly string[]
  /** The names of variables that hold its tokens. They are masked, and where it runs no command gets them unasked. */
  tokens?: RegExp
  takesSnapshots?: boolean
}

/** What is known of an ecosystem's workspaces before its reader is loaded. */
export interface WorkspaceKind {
  name: WorkspaceName
  manifest: string
  /** A workspace has this text in its top manifest, or one of these files. They spare a single project the reader. */
  signs: { text?: string; files?: readonly string[] }
  /** The files at the top that change with any member's dependencies. */
  locks: readonly string[]
  /** What usually stands between a member's name and its version in a tag, where that is not `-v`. */
  tagJoint?: string
  /** Where its tools find a release by one form of tag alone. `folder` is from the repository's root. */
  onlyTagPrefix?(folder: string): string
  /** Where such a folder holds one major version, and shares its tags with the folder above. */
  onlyMajor?(folder: string): number | undefined
  /** Ranges that mean nothing outside the repository, and so must not reach an archive. */
  localRanges?: { sign: RegExp; load(): Promise<{ withRangesResolved: RangeResolver }> }
  load(): Promise<{ default: (source: Source) => Workspace | Promise<Workspace> }>
}

/** Nothing that a row imports is loaded before a project needs it. */
interface Row {
  /** The names of its manifests. */
  files: RegExp
  /** The paths at which such a file counts, where its name is too common to read them all. */
  only?: RegExp
  load: () => Promise<{ default: Ecosystem }>
  workspace?: WorkspaceKind
  /** Its built-in plugins, by name. */
  plugins?: Record<string, () => Promise<{ default: object }>>
  publishers?: Partial<Record<PublishTarget, PublisherRow>>
  /** The plugin behind each value that it adds to the root key `builder`. */
  builders?: Record<string, string>
}

const GO_MAJOR = /(?:^|\/)v([2-9]|[1-9]\d+)$/

/** An earlier row makes the better main manifest. */
export const ECOSYSTEMS: readonly Row[] = [
  {
    files: /^package\.json$/,
    load: () => import('./npm/manifest.ts'),
    workspace: {
      name: 'npm',
      manifest: 'package.json',
      signs: { text: '"workspaces"', files: ['pnpm-workspace.yaml'] },
      locks: ['package-lock.json', 'npm-shrinkwrap.json', 'pnpm-lock.yaml', 'yarn.lock'],
      tagJoint: '@',
      localRanges: { sign: /"(?:workspace|catalog):/, load: () => import('./npm/plugins/published-manifest.ts') },
      load: () => import('./npm/workspace.ts'),
    },
    plugins: { 'NPM::Publish': () => import('./npm/plugins/publish.ts') },
    publishers: { npm: { plugin: 'NPM::Publish', secrets: ['NPM_TOKEN'], takesSnapshots: true } },
  },
  { files: /^(?:deno|jsr)\.jsonc?$|^lerna\.json$/, load: () => import('./deno.ts') },
  {
    files: /^Cargo\.toml$/,
    load: () => import('./cargo/manifest.ts'),
    workspace: {
      name: 'cargo',
      manifest: 'Cargo.toml',
      signs: { text: 'workspace' },
      locks: ['Cargo.lock'],
      load: () => import('./cargo/workspace.ts'),
    },
    plugins: { 'Crates::Publish': () => import('./cargo/plugins/publish.ts') },
    publishers: {
      crates: { plugin: 'Crates::Publish', tokens: /^CARGO_REGISTR(?:Y|IES_\w+)_TOKEN$/, takesSnapshots: true },
    },
  },
  {
    files: /^pyproject\.toml$/,
    load: () => import('./python/pyproject.ts'),
    workspace: {
      name: 'python',
      manifest: 'pyproject.toml',
      signs: { text: 'workspace' },
      locks: ['uv.lock'],
      load: () => import('./python/workspace.ts'),
    },
    plugins: { 'PyPI::Publish': () => import('./python/plugins/publish.ts') },
    publishers: {
      pypi: {
        plugin: 'PyPI::Publish',
        tokens: /^(?:PYPI_TOKEN|TWINE_PASSWORD|UV_PUBLISH_(?:TOKEN|PASSWORD))$/,
        takesSnapshots: true,
      },
    },
  },
  { files: /^setup\.(?:cfg|py)$/, load: () => import('./python/setuptools.ts') },
  { files: /^pom\.xml$/, load: () => import('./maven/manifest.ts') },
  { files: /^(?:gradle\.properties|build\.gradle(?:\.kts)?)$/, load: () => import('./gradle.ts') },
  { files: /^Directory\.Build\.props$|\.(?:cs|fs|vb)proj$/i, load: () => import('./dotnet.ts') },
  {
    files: /\.gemspec$|^(?:gem_)?version\.rb$/,
    load: () => import('./ruby/manifest.ts'),
    plugins: { 'RubyGems::Publish': () => import('./ruby/plugins/publish.ts') },
    publishers: {
      rubygems: {
        plugin: 'RubyGems::Publish',
        tokens: /^(?:GEM_HOST_API_KEY|RUBYGEMS_API_KEY|BUNDLE_GEM__PUSH_KEY)$/,
        takesSnapshots: true,
      },
    },
  },
  {
    files: /^(?:dist\.ini|Makefile\.PL|Build\.PL|cpanfile)$|\.pm$/,
    load: () => import('./perl/manifest.ts'),
    plugins: PERL_PLUGINS,
    publishers: { cpan: { plugin: 'UploadToCPAN', secrets: ['PAUSE_PASSWORD'] } },
    builders: { dzil: 'DzilBuild' },
  },
  { files: /^mix\.exs$/, load: () => import('./elixir.ts') },
  { files: /^pubspec\.yaml$/, load: () => import('./dart.ts') },
  { files: /^composer\.json$/, load: () => import('./composer.ts') },
  { files: /^Chart\.yaml$/, load: () => import('./helm.ts') },
  { files: /^DESCRIPTION$/, load: () => import('./r.ts') },
  { files: /^(?:Julia)?Project\.toml$/, load: () => import('./julia.ts') },
  { files: /\.cabal$|^package\.yaml$/, load: () => import('./haskell.ts') },
  { files: /^(?:project|build)\.clj$/, load: () => import('./clojure.ts') },
  { files: /\.podspec(?:\.json)?$/, load: () => import('./cocoapods.ts') },
  { files: /^build\.zig\.zon$/, load: () => import('./zig.ts') },
  { files: /^galaxy\.ya?ml$/, load: () => import('./ansible.ts') },
  {
    files: /\.php$|^style\.css$/,
    only: /^[^/]+$|(?:^|\/)([a-z\d_-]+)\/\1\.php$|(?:^|\/)themes\/[^/]+\/style\.css$/,
    load: () => import('./wordpress.ts'),
  },
  { files: /^manifest(?:[.-]\w+)?\.json$/, only: /^(?:[^/]+\/){0,3}[^/]+$/, load: () => import('./web-extension.ts') },
  { files: /^tauri(?:\.\w+)?\.conf\.json$/, load: () => import('./tauri.ts') },
  { files: /^AndroidManifest\.xml$/, load: () => import('./android.ts') },
  { files: /^CMakeLists\.txt$/i, load: () => import('./cmake.ts') },
  { files: /^meson\.build$/, only: /^(?:[^/]+\/)?[^/]+$/, load: () => import('./meson.ts') },
  { files: /^configure\.ac$/, load: () => import('./autoconf.ts') },
  { files: /^version(?:\.txt)?$/i, load: () => import('./version-file.ts') },
  { files: /^(?:__init__|__about__|_{0,2}version_{0,2})\.py$/, load: () => import('./python/module.ts') },
  {
    files: /^go\.mod$/,
    load: () => import('./go/manifest.ts'),
    workspace: {
      name: 'go',
      manifest: 'go.mod',
      signs: { files: ['go.mod', 'go.work'] },
      locks: ['go.work.sum'],
      onlyTagPrefix: (folder) => `${folder.replace(GO_MAJOR, '') || '.'}/v`.replace(/^\.\//, ''),
      onlyMajor: (folder) => Number(GO_MAJOR.exec(folder)?.[1]) || undefined,
      load: () => import('./go/workspace.ts'),
    },
  },
  { files: /^CITATION\.cff$/i, load: () => import('./citation.ts') },
]

export const WORKSPACE_KINDS = ECOSYSTEMS.flatMap(({ workspace }) => workspace ?? [])

/** What all the rows hold in one column. */
export function column<Value>(of: (row: Row) => Record<string, Value> | undefined): Record<string, Value> {
  return Object.fromEntries(ECOSYSTEMS.flatMap((row) => Object.entries(of(row) ?? {})))
}

// One test turns away nearly every file of a large repository.
const ANY = new RegExp(ECOSYSTEMS.map(({ files }) => files.source).join('|'), 'i')

/** The file's row in the table, or -1. */
export function rankOf(path: string): number {
  const name = path.slice(path.lastIndexOf('/') + 1)
  return ANY.test(name) ? ECOSYSTEMS.findIndex(({ files, only }) => files.test(name) && (only?.test(path) ?? true)) : -1
}

const loaded: ReturnType<Row['load']>[] = []

export async function ecosystemOf(path: string): Promise<Ecosystem | undefined> {
  const rank = rankOf(path)
  const row = ECOSYSTEMS[rank]
  return row && (await (loaded[rank] ??= row.load())).default
}
