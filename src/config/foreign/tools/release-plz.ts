import { posix } from 'node:path'
import { readChangelog } from '../../../changelog/read.ts'
import { addTo } from '../../../common/group.ts'
import { anyCommitReleases, COMMITS, typesFitting, USUAL_TYPES } from '../commit-types.ts'
import { patternFrom, type Dialect } from '../formats.ts'
import type { Key } from '../key.ts'
import type { Scope } from '../scope.ts'
import { changelog, message, noChangelog, publish, tagFormat } from '../shared.ts'
import type { Translation } from '../translation.ts'

const TERA: Dialect = { placeholder: /\{\{([^}]*)\}\}|\{%/g, codes: { version: '%v', package: '%N' } }

const SECTIONS = [
  ...['feat Added', 'changed Changed', 'deprecated Deprecated', 'fix Fixed', '* Other'],
  ...['removed Removed', 'security Security'],
]

export default async function read(config: Key, to: Translation): Promise<void> {
  const { root } = to
  if (!config.source.path.endsWith('.toml')) config.use()
  const workspace = config.get('workspace')
  workspace.pass('allow_dirty', 'publish_allow_dirty', 'repo_url', 'git_only', 'git_tag_enable', 'release_always')
  if (workspace.get('semver_check').flag()) to.drop(workspace.get('semver_check'))
  readCommits(config, to)
  if (!config.get('changelog', 'body').exists) root.section(COMMITS, { style: 'release-plz' })

  const members = await to.members()
  const crates = members.filter(({ isPrivate }) => !isPrivate)
  const rows = new Map(
    config
      .get('package')
      .items()
      .map((row) => [row.get('name').text(), row]),
  )
  const format = workspace.get('git_tag_name')
  const isEach = crates.length > 1 && (format.text()?.includes('package') ?? true)
  const isOn = (row: Key | undefined, key: string) => (row?.get(key).flag() ?? workspace.get(key).flag()) !== false
  const publishing = (row?: Key) => ({ github: isOn(row, 'git_release_enable'), crates: isOn(row, 'publish') })
  const groups = new Map<string, string[]>()

  if (isEach) {
    root.set('versioning', 'independent')
    root.set('dependents', 'always')
    if (!tagFormat(to, root, format, TERA)) root.set('tag_format', '%N-v%v')
  }
  const released = crates.filter(({ name }) => isOn(rows.get(name), 'release'))
  for (const { name, path } of isEach ? members : []) {
    const row = rows.get(name)
    const scope = to.package(name, path)
    if (!released.some((crate) => crate.name === name)) {
      if (!isOn(row, 'release')) scope.set('skip', true, row)
      row?.use()
      continue
    }
    readCrate(to, scope, (key) => (row?.get(key).exists ? row.get(key) : workspace.get(key)))
    if (!row) continue
    tagFormat(to, scope, row.get('git_tag_name'), TERA)
    if (row.get('publish').exists || row.get('git_release_enable').exists) publish(to, publishing(row), scope)
    for (const group of row.get('version_group').texts()) addTo(groups, group, name)
  }
  for (const names of groups.values()) if (names.length > 1) root.set('group', names.join(' '))

  // With one crate, its own table is the project's.
  const only =
    isEach || released.length > 1
      ? undefined
      : (rows.get(released[0]?.name) ?? (members[0] ? undefined : [...rows.values()][0]))
  const get = (key: string) => only?.get(key).or(workspace.get(key)) ?? workspace.get(key)
  if (!isEach) {
    tagFormat(to, root, get('git_tag_name'), TERA)
    readCrate(to, root, get)
  }
  root.forInit.set('mode', 'pr')
  root.forInit.set('draft', get('git_release_draft').flag())
  message(to, 'title', get('git_release_name'), TERA)
  publish(to, publishing(only))
}

function readCrate(to: Translation, scope: Scope, get: (key: string) => Key): void {
  const path = get('changelog_path').text()
  if (get('changelog_update').flag() === false) {
    // Then people write it, and what they put under its marker sizes the release.
    const usual = posix.join(scope.path, 'CHANGELOG.md')
    if (!readChangelog(to.files.read(usual) ?? '', usual).hasMarker) noChangelog(scope, get('changelog_update'))
  } else if (path) changelog(scope, posix.relative(`/${scope.path}`, `/${path}`), get('changelog_path'))
  else changelog(scope, undefined)
  if (!get('features_always_increment_minor').flag()) scope.section(COMMITS, { feature_below_1: 'patch' })
  to.drop(get('changelog_include'), "the other crates' commits neither release this one nor show in its notes")
}

function readCommits(config: Key, to: Translation): void {
  const { root } = to
  const typesOf = (key: Key) => {
    const pattern = patternFrom(key.text() ?? '(')
    const types = pattern === undefined ? [] : typesFitting(pattern)
    if (types.length === 0) to.drop(key, 'it fits no type of commit')
    return types
  }
  const workspace = config.get('workspace')
  const only = typesOf(workspace.get('release_commits'))
  const minor = ['feat', ...typesOf(workspace.get('custom_minor_increment_regex'))]
  root.section(COMMITS, { major: typesOf(workspace.get('custom_major_increment_regex')) })
  if (only.length === 0) anyCommitReleases(root, minor)
  else
    root.section(COMMITS, {
      conventional: true,
      minor,
      patch: only,
      no_release: USUAL_TYPES.filter((it) => !only.includes(it)),
    })

  const parsers = config.get('changelog', 'commit_parsers').items()
  if (parsers.length === 0) {
    root.section(COMMITS, { section: SECTIONS })
    return
  }
  // The first parser that fits a commit takes it, and the headings are sorted by name.
  const groups = new Map<string, string | undefined>()
  for (const parser of parsers) {
    const pattern = patternFrom(parser.get('message').text() ?? '(')
    const group = parser.get('skip').flag() ? undefined : parser.get('group').text()
    const types = pattern === undefined ? [] : new RegExp(pattern).test('Anything') ? ['*'] : typesFitting(pattern)
    if (types.length === 0) to.drop(parser)
    for (const type of types) if (!groups.has(type) && !groups.has('*')) groups.set(type, group)
  }
  const shown = [...groups]
    .flatMap(([type, group]) => (group ? { type, group } : []))
    .sort((a, b) => (a.group < b.group ? -1 : Number(a.group > b.group)))
  const heading = (group: string) =>
    group
      .replace(/<!--.*?-->/g, '')
      .trim()
      .replace(/^\w/, (it) => it.toUpperCase())
  const hide = [...groups].flatMap(([type, group]) => (group ? [] : type))
  root.section(COMMITS, {
    hide: groups.has('*') ? hide : '*',
    section: shown.map(({ type, group }) => `${type} ${heading(group)}`),
  })
}
