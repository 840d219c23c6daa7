import { escapeRegExp } from '../../../common/words.ts'
import { COMMITS, listOnly, typesFitting } from '../commit-types.ts'
import { patternFrom, type Dialect } from '../formats.ts'
import type { Key } from '../key.ts'
import { changelog, commands, inWorkflow, message, publish, tagFormat } from '../shared.ts'
import type { Translation } from '../translation.ts'
import { stampAll } from '../version-files.ts'

const BRACES: Dialect = { placeholder: /\{([^{}]*)\}/g, codes: { version: '%v' } }

/** It lists every type, under headings in the order of the alphabet. */
const SECTIONS = [
  ...['fix Bug Fixes', 'build Build System', 'chore Chores', 'style Code Style', 'ci Continuous Integration'],
  ...['docs Documentation', 'feat Features', 'perf Performance Improvements', 'refactor Refactoring', 'test Testing'],
]

const SECTIONS_OF_7 = ['feat Feature', 'fix Fix', 'docs Documentation', 'perf Performance']
const SECTIONS_OF_8 = [
  ...['build Build', 'chore Chore', 'ci Ci', 'docs Documentation', 'feat Feature', 'fix Fix', 'perf Performance'],
  ...['refactor Refactor', 'style Style', 'test Test'],
]

/** The newest heading tells which version of the tool writes the changelog. From version 8 an item kept its type. */
function sectionsIn(past: string): string[] {
  const [, title, item = ''] = /^### (Features?|Fix|Bug Fixes)\s+(.*)/m.exec(past) ?? []
  if (title !== 'Feature' && title !== 'Fix') return SECTIONS
  return /^\* (?:feat|fix)[(:!]/.test(item) ? SECTIONS_OF_8 : SECTIONS_OF_7
}

/** Before version 8, a list could be one text with commas. */
const wordsOf = (key: Key) =>
  key.isList
    ? key.texts()
    : (key
        .text()
        ?.split(/\s*[,\n]\s*/)
        .filter(Boolean) ?? [])

export default async function read(config: Key, to: Translation): Promise<void> {
  const { root } = to
  const get = (key: string, ...former: string[]) => config.get(key).or(...former.map((each) => config.get(each)))
  config.pass('logging_use_named_masks', 'remote', 'hvcs', 'version_source')
  tagFormat(to, root, get('tag_format'), BRACES)
  message(to, 'commit', get('commit_subject', 'commit_message'), BRACES)
  readBranches(config, to)
  const file = config
    .get('changelog', 'default_templates', 'changelog_file')
    .or(config.get('changelog', 'changelog_file'), get('changelog_file'))
  changelog(root, file.text(), file)
  readCommits(config, to, to.files.read(file.text() ?? 'CHANGELOG.md') ?? '')

  for (const [key, placeOf] of [
    [get('version_toml'), (name: string) => ({ key: name })],
    [get('version_variables', 'version_variable'), (name: string) => ({ pattern: variablePattern(name) })],
    [
      get('version_pattern'),
      (name: string) => ({ pattern: patternFrom(name.replace('{version}', String.raw`(\d[\w.+-]*)`)) ?? '(?!)()' }),
    ],
  ] as const) {
    for (const item of wordsOf(key)) {
      const [, path = '', name = ''] = /^([^:]+):(.*?)(?::[nt]f)?$/.exec(item) ?? []
      if (path) await stampAll(to, root, path, key, placeOf(name))
      else to.drop(key, `${item} is not of the form file:name`)
    }
  }

  if (get('build_command').flag() !== false) commands(to, 'Run::BeforeBuild', get('build_command'))
  if (get('add_partial_tags').flag()) root.forInit.section('Git::FloatingTags')
  root.forInit.section('Git::Commit', { allow_dirty: get('assets').texts() })
  const attaches = config.get('publish', 'upload_to_vcs_release').or(get('upload_to_release')).flag() !== false
  const globs = config.get('publish', 'dist_glob_patterns').texts()
  if (attaches) root.forInit.set('assets', globs)
  const pypi = get('upload_to_repository', 'upload_to_pypi').flag() === true
  publish(to, {
    github: true,
    pypi: pypi || inWorkflow(to, /gh-action-pypi-publish@|\b(?:uv|poetry) publish\b|twine upload/),
  })
}

function variablePattern(name: string): string {
  return String.raw`(?<![\w.-])${escapeRegExp(name)}['"]?\s*(?::=|==|[:=@ ])\s*['"]?[\w-]*?(\d+\.\d+\.\d[\w.+-]*)`
}

function readCommits(config: Key, to: Translation, past: string): void {
  const { root } = to
  const parser = config.get('commit_parser')
  if (!/angular|^conventional$/.test(parser.text() ?? 'angular'))
    to.drop(parser, 'commits are read as conventional commits')
  const options = config.get('commit_parser_options')
  options.pass('allowed_tags', 'other_allowed_tags', 'parse_squash_commits', 'ignore_merge_commits')
  const tags = (key: string, usual: string[]) => (options.get(key).exists ? options.get(key).use().texts() : usual)
  const [minor, patch] = [tags('minor_tags', ['feat']), tags('patch_tags', ['fix', 'perf'])].map((some) =>
    some.filter((tag) => /^[\w-]+$/.test(tag)),
  )
  root.section(COMMITS, {
    ...{ conventional: true, minor, patch },
    no_release: ['feat', 'fix', 'perf', 'revert'].filter((type) => !minor?.includes(type) && !patch?.includes(type)),
    breaking_below_1: config.get('major_on_zero').flag() === false ? undefined : 'major',
  })
  if (config.get('allow_zero_version').flag() === false) root.section('Git::NextVersion', { first_version: '1.0.0' })

  const excluded = config.get('changelog', 'exclude_commit_patterns').texts()
  const hidden = excluded.flatMap((written) => typesFitting(`^(?:${patternFrom(written) ?? '$'})`))
  const sections = sectionsIn(past)
  if (sections === SECTIONS) root.section(COMMITS, { style: 'python-semantic-release' })
  listOnly(
    root,
    sections.filter((line) => !hidden.includes(line.replace(/ .*/, ''))),
  )
}

function readBranches(config: Key, to: Translation): void {
  to.root.set('branches', config.get('branch').text())
  for (const [, group] of config.get('branches').entries()) {
    const globs = globsFrom(group.get('match').text() ?? '(main|master)')
    const token = group.get('prerelease_token').text() ?? 'rc'
    const isSet = group.get('prerelease').flag()
      ? // A pattern for every branch would take in the stable ones, as channels are looked at first.
        !globs?.includes('**') &&
        to.root.set(
          'channels',
          globs?.map((glob) => `${glob}:${token}`),
          group,
        )
      : to.root.set('branches', globs, group)
    if (!isSet) to.drop(group)
  }
}

/** For a pattern made of names, choices between names, and `.*`. */
function globsFrom(pattern: string): string[] | undefined {
  const bare = pattern
    .replace(/^\^|\$$/g, '')
    .replace(/\.[*+]/g, '**')
    .replace(/\\([./-])/g, '$1')
  const [, before = '', choices = bare, after = ''] = /^([^()]*)\((?:\?:)?([^()]+)\)([^()]*)$/.exec(bare) ?? []
  const globs = choices.split('|').map((choice) => before + choice + after)
  return globs.every((glob) => /^[\w./*-]+$/.test(glob)) ? globs : undefined
}
