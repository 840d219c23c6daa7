import type { Translation } from './translation.ts'
import type { Key } from './key.ts'

/** A file, and the keys that lead to the tool's part of it. */
export type Location = readonly [file: string, ...keys: string[]]

export interface ToolRow {
  name: string
  /** In the order in which the tool itself looks. */
  locations: readonly Location[]
  /** What the file must hold, where people also keep it for other work than releases. */
  holds?: RegExp
  /** A file that must lie beside it, where its name is a common one. */
  beside?: string
  /** ReadChangeFiles follows this config, and tells whether it is a leftover. */
  keepsChangeFiles?: boolean
  /** How a workflow or a script runs it. */
  command: RegExp
  load(): Promise<{ default: (config: Key, to: Translation) => void | Promise<void> }>
}

const named = (start: string, ends: string): Location[] => ends.split('|').map((end) => [start + end])

/** The release tools whose config nextcut reads. The first that a project has counts. */
export const OTHER_TOOLS: readonly ToolRow[] = [
  {
    name: 'changesets',
    locations: [['.changeset/config.json']],
    keepsChangeFiles: true,
    command: /changesets\/action@|\bchangeset (?:version|publish)\b/,
    load: () => import('./tools/changesets.ts'),
  },
  {
    name: 'release-please',
    locations: ['', '.', '.github/'].flatMap((start) => named(start, 'release-please-config.json')),
    command: /\brelease-please(?:-action@|@| (?:release-pr|github-release|manifest))/,
    load: () => import('./tools/release-please.ts'),
  },
  {
    name: 'semantic-release',
    locations: [
      ['package.json', 'release'],
      ...named('.releaserc', '|.json|.yaml|.yml|.js|.cjs|.mjs|.ts'),
      ...named('.config/releaserc', '|.json|.yaml|.yml|.js|.cjs|.mjs'),
      ...named('release.config', '.js|.cjs|.mjs|.ts'),
    ],
    command: /(?<![\w-])semantic-release(?:-action@|@|(?![\w/-]| (?:-v+ )?(?:version|publish)\b))/,
    load: () => import('./tools/semantic-release.ts'),
  },
  {
    name: 'release-plz',
    // It needs no config, and then its workflow is all that shows.
    locations: [['release-plz.toml'], ['.release-plz.toml'], ...named('.github/workflows/release-plz', '.yml|.yaml')],
    command: /\brelease-plz(?:\/action@|-action@| (?:release|update))/,
    load: () => import('./tools/release-plz.ts'),
  },
  {
    name: 'knope',
    locations: [['knope.toml']],
    command: /\bknope(?:-dev\/action@| [a-z])/,
    load: () => import('./tools/knope.ts'),
  },
  {
    name: 'release-it',
    locations: [...named('.release-it', '.json|.yaml|.yml|.toml|.js|.cjs|.mjs|.ts'), ['package.json', 'release-it']],
    command: /(?<![\w@-])release-it(?![\w/-])/,
    load: () => import('./tools/release-it.ts'),
  },
  {
    name: 'lerna',
    locations: [['lerna.json']],
    // As a mere task runner it has no version, or 0.0.0.
    holds: /"version"\s*:\s*"(?!0\.0\.0")/,
    command: /\blerna (?:version|publish)\b/,
    load: () => import('./tools/lerna.ts'),
  },
  {
    name: 'commit-and-tag-version',
    locations: [
      ...named('.versionrc', '|.json|.js|.cjs|.mjs'),
      ['package.json', 'commit-and-tag-version'],
      ['package.json', 'standard-version'],
    ],
    command: /\b(?:commit-and-tag-version|standard-version)\b/,
    load: () => import('./tools/commit-and-tag-version.ts'),
  },
  {
    name: 'python-semantic-release',
    locations: [
      ['pyproject.toml', 'tool', 'semantic_release'],
      ['setup.cfg', 'semantic_release'],
      ['releaserc.toml', 'semantic_release'],
      ['releaserc.toml', 'tool', 'semantic_release'],
      ['releaserc.json', 'semantic_release'],
    ],
    command: /python-semantic-release@|\bsemantic-release (?:-v+ )?(?:version|publish)\b/,
    load: () => import('./tools/python-semantic-release.ts'),
  },
  {
    name: 'bump-my-version',
    locations: [
      ['.bumpversion.cfg', 'bumpversion'],
      ['.bumpversion.toml', 'tool', 'bumpversion'],
      ['setup.cfg', 'bumpversion'],
      ['pyproject.toml', 'tool', 'bumpversion'],
    ],
    command: /\bbump(?:-my-|2)?version(?:@| (?!show))/,
    load: () => import('./tools/bump-my-version.ts'),
  },
  {
    name: 'commitizen',
    locations: [
      ...['.cz.toml', 'cz.toml'].map((file): Location => [file, 'tool', 'commitizen']),
      ...['.cz.json', 'cz.json', '.cz.yaml', 'cz.yaml'].map((file): Location => [file, 'commitizen']),
      ['pyproject.toml', 'tool', 'commitizen'],
    ],
    // Many use it only to word their commits.
    holds: /commitizen\b(?:(?!\n\[)[^])*?\b(?:version(?:_files|_provider)?|tag_format|bump_message)"?\s*[=:]/,
    command: /commitizen-action@|\bcz (?:\S+ )*?bump\b/,
    load: () => import('./tools/commitizen.ts'),
  },
  {
    name: 'cargo-release',
    locations: [
      ['release.toml'],
      ['Cargo.toml', 'workspace', 'metadata', 'release'],
      ['Cargo.toml', 'package', 'metadata', 'release'],
    ],
    beside: 'Cargo.toml',
    command: /\bcargo release\b/,
    load: () => import('./tools/cargo-release.ts'),
  },
]
