import { codePageNamed } from '../common/encoding/code-pages.ts'
import type { Problem } from '../common/problem.ts'
import { OPTIONS, type Options } from '../api/options.ts'
import type { Schema, Values } from '../api/settings.ts'
import { column } from '../ecosystems/table.ts'
import type { KeyValue } from './source.ts'
import { readValues } from './values.ts'

export const BUILDERS = column((row) => row.builders)

const PROJECT_KEYS = {
  name: { type: 'string', description: "The project's name, where its manifest does not give it" },
  version: { type: 'string', description: 'The next version, for a project that sets it by hand' },
  abstract: { type: 'string', description: 'What the project is, in one line' },
  author: { type: 'list', aliases: ['authors'], description: 'Each author, as Name <email>; else from [%User]' },
  license: { type: 'string', description: 'The licence, such as MIT or Perl_5; else from [%Rights]' },
  copyright_holder: { type: 'string', description: 'Who holds the copyright; else from [%Rights]' },
  copyright_year: { type: 'string', description: 'The year or years of the copyright; else from [%Rights]' },
  main_module: { type: 'string', description: "The path of the project's main source file" },
  versioning: {
    type: 'string',
    choices: ['auto', 'independent', 'shared'],
    default: 'auto',
    description:
      "Whether a monorepo's packages have a version each or share one; auto judges by the tags and manifests",
  },
  group: { type: 'list', default: [], description: 'Packages that move together: names or globs, on one line a group' },
  dependents: {
    type: 'string',
    choices: ['range', 'always'],
    default: 'range',
    description: 'When a package is released for one that it needs: where its range no longer fits, or always',
  },
  encoding: {
    type: 'string',
    description: 'The code page of files and commit messages that are not Unicode and name none',
    check: (name) =>
      codePageNamed(name)
        ? undefined
        : 'Name a code page such as windows-1250, koi8-r or shift_jis. UTF-16 and UTF-32 need no setting.',
  },
  workspaces: { type: 'boolean', description: "Whether a workspace's packages are looked for; else as auto" },
  builder: {
    type: 'string',
    choices: ['nextcut', ...Object.keys(BUILDERS)],
    default: 'nextcut',
    description: 'What builds the archive: dzil hands that to an installed Dist::Zilla',
  },
  auto: { type: 'boolean', default: true, description: 'Whether [@Auto] is implied' },
} as const satisfies Schema

/** Two say where the config is, so it cannot hold them. With a snapshot in it, nothing could be released. */
const OPTION_NAMES = Object.keys(OPTIONS).filter((name) => !['config', 'working-directory', 'snapshot'].includes(name))

const keyOf = (option: string) => option.replaceAll('-', '_')

export const ROOT_KEYS: Schema = {
  ...PROJECT_KEYS,
  ...Object.fromEntries(
    OPTION_NAMES.map((name) => [keyOf(name), { ...OPTIONS[name as keyof Options], aliases: [name] }]),
  ),
}

export type Root = Values<typeof PROJECT_KEYS> & { options: Options }

export function readRoot(entries: readonly KeyValue[], problems: Problem[]): Root {
  const values = readValues(ROOT_KEYS, entries, { label: 'The root section', place: {} }, problems)
  const given = OPTION_NAMES.filter((name) => keyOf(name) in values)
  return { ...values, options: Object.fromEntries(given.map((name) => [name, values[keyOf(name)]])) } as Root
}
