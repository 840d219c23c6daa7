import { isTimeZone, parseInstant } from '../common/moment.ts'
import { error, ProblemError, type Problem } from '../common/problem.ts'
import { PUBLISHERS } from './publishers.ts'
import { readValue, type Setting, type Value, type Values } from './settings.ts'

export interface Option extends Setting {
  /** Stands for the value in `--help`. */
  placeholder?: string
  /** What happens when it is not given, in words. */
  otherwise?: string
  short?: string
}

/** Each is an action input, a CLI flag and, with `_` for `-`, a key of the config's root section. */
export const OPTIONS = {
  bump: {
    type: 'string',
    choices: ['auto', 'major', 'minor', 'patch'],
    placeholder: 'size',
    description: 'How far to move the version',
    otherwise: 'auto, from the commits and the notes',
  },
  'release-as': { type: 'string', placeholder: 'version', description: 'Release this exact version' },
  channel: {
    type: 'string',
    placeholder: 'name',
    description: 'Cut a prerelease on this channel: rc gives 1.3.0-rc.0, then 1.3.0-rc.1',
    check: (name) =>
      /^[a-z][a-z\d-]*$/i.test(name) ? undefined : 'Use letters, digits and hyphens, starting with a letter, as in rc.',
  },
  channels: {
    type: 'list',
    placeholder: 'branch[:name]',
    description: "Branches that cut prereleases, each on the channel after its colon, else on one of the branch's name",
    check: (item) =>
      /^([^:]+:)?[a-z][a-z\d-]*$/i.test(item) ? undefined : "End it with the channel's name, as in release/*:rc.",
  },
  snapshot: {
    type: 'string',
    placeholder: 'name',
    description: 'Publish a throwaway version under this name to the registries, with no commit, tag or changelog',
    // npm refuses a dist-tag that reads as a range, such as x or v2.
    check: (name) =>
      /^(?!latest$|v?x$|v\d+$)[a-z][a-z\d-]{0,49}$/.test(name)
        ? undefined
        : 'Use up to 50 small letters, digits and hyphens, as in canary or pr-12, but not latest or a version.',
  },
  trial: { type: 'boolean', description: 'Make a Perl release a trial, which CPAN does not index' },
  package: {
    type: 'list',
    placeholder: 'name',
    description: 'In a monorepo, the packages to release, by name, folder or glob',
    otherwise: 'the one whose folder this is, else all',
  },
  scheme: {
    type: 'string',
    choices: ['semver', 'calver', 'decimal'],
    placeholder: 'name',
    description: 'How versions are counted: on from the git tags, or from the date with calver',
    otherwise: 'from the tags, else semver',
  },
  'calver-format': {
    type: 'string',
    placeholder: 'format',
    description: 'The form of a date version, from YYYY YY 0Y MM 0M WW 0W DD 0D DDD MAJOR MINOR MICRO',
    otherwise: 'from the tags, else YYYY.MM.MICRO',
  },
  branches: {
    type: 'list',
    placeholder: 'glob',
    description: 'Branches on which a stable release may be cut',
    otherwise: 'the default branch, and maintenance lines such as 1.x and 1.2.x',
  },
  date: {
    type: 'string',
    placeholder: 'iso-8601',
    description: "The release's date or moment",
    otherwise: 'now',
    check: (text) =>
      parseInstant(text, 'UTC') ? undefined : 'Use ISO 8601, as in 2026-03-31 or 2026-03-31T09:00:00Z.',
  },
  'time-zone': {
    type: 'string',
    placeholder: 'zone',
    description: 'The zone in which the date is read',
    otherwise: 'UTC',
    check: (name) => (isTimeZone(name) ? undefined : 'Use an IANA name, such as UTC or Europe/Paris.'),
  },
  'tag-format': {
    type: 'string',
    placeholder: 'format',
    description: "The form of a tag: %v is the version and %N the package's name",
    otherwise: 'from the tags, else v%v',
    check: (format) => (format.match(/%[vV]/g)?.length === 1 ? undefined : 'Put %v in it once, as in v%v.'),
  },
  'ignore-tags': { type: 'list', placeholder: 'glob', description: 'Tags that are not releases, such as *-nightly*' },
  changelog: { type: 'string', placeholder: 'path', description: 'The changelog', otherwise: 'found by its name' },
  files: { type: 'list', placeholder: 'glob', description: 'More files in which to stamp the version' },
  assets: { type: 'list', placeholder: 'glob', description: 'Files to attach to the GitHub Release' },
  publish: {
    type: 'list',
    choices: [...PUBLISHERS.map(({ target }) => target), 'none'],
    placeholder: 'where',
    description: 'Where to publish after the push',
    otherwise: 'github, where there is a token and a GitHub repository',
  },
  draft: { type: 'boolean', description: 'Leave the GitHub Release a draft' },
  mode: {
    type: 'string',
    choices: ['push', 'pr', 'tag'],
    placeholder: 'mode',
    description:
      'How the release lands: push commits, tags and pushes; pr keeps a release pull request; tag makes no commit',
    otherwise: 'push',
  },
  'verified-commit': {
    type: 'boolean',
    description: "In mode pr, make the commit through GitHub's API, which signs it",
  },
  config: { type: 'string', placeholder: 'path', description: 'The config file', otherwise: 'found by its name' },
  'other-config': {
    type: 'string',
    placeholder: 'tool',
    description: 'The other release tool whose config is read, such as release-please, or none',
    otherwise: 'auto: the one that is found, unless nextcut has a config or made the last release without it',
  },
  'working-directory': {
    type: 'string',
    short: 'C',
    placeholder: 'path',
    description: "The project's folder",
    otherwise: 'the current folder',
  },
} as const satisfies Record<string, Option>

export type OptionName = keyof typeof OPTIONS

export type Options = Partial<Values<typeof OPTIONS>>

/** Options as a front receives them. An empty string or list means "not given". */
export type GivenOptions = Partial<Record<OptionName, string | boolean | readonly string[]>>

/** Checks and types the options. Throws every mistake at once. */
export function readOptions(given: GivenOptions): Options {
  const options: Record<string, Value> = {}
  const problems: Problem[] = []
  for (const [name, option] of Object.entries<Option>(OPTIONS)) {
    const texts = [given[name as OptionName] ?? []].flat().map((text) => String(text).trim())
    // A choice never holds a comma, so `github, npm` on one line is safe to accept.
    const items = option.type === 'list' && option.choices ? texts.flatMap((text) => text.split(/[\s,]+/)) : texts
    const values = items.filter(Boolean).flatMap((text) => {
      const read = readValue(option, text)
      if ('value' in read) return [read.value]
      problems.push(error('bad-option', `"${text}" is not a valid ${name}.`, read.help))
      return []
    })
    const last = values.at(-1)
    if (last !== undefined) options[name] = option.type === 'list' ? values.map(String) : last
  }
  if (problems.length > 0) throw new ProblemError(...problems)
  return options
}
