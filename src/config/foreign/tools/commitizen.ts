import { COMMITS, listOnly, typesFitting } from '../commit-types.ts'
import { patternFrom, type Dialect } from '../formats.ts'
import type { Key } from '../key.ts'
import { changelog, commands, message, noChangelog, tagFormat } from '../shared.ts'
import type { Translation } from '../translation.ts'
import { replace, stampOwnVersion } from '../version-files.ts'

const DOLLARS: Dialect = {
  placeholder: /\$\{?major\}?\.\$\{?minor\}?\.\$\{?patch\}?(?:[.-]?\$\{?(?:pre|dev)release\}?)*|\$\{(\w+)\}|\$(\w+)/g,
  codes: { version: '%v', new_version: '%v', current_version: '%p', '': '%v' },
}

const HOOKS = { pre_bump_hooks: ['Run::BeforeBuild', 'PRE'], post_bump_hooks: ['Run::AfterRelease', 'POST'] } as const

export default async function read(config: Key, to: Translation): Promise<void> {
  const { root } = to
  config.pass('version_scheme', 'version_type', 'annotated_tag', 'changelog_incremental', 'use_shortcuts', 'style')
  if (!tagFormat(to, root, config.get('tag_format'), DOLLARS) && !config.get('tag_format').exists)
    root.set('tag_format', '%v')
  message(to, 'commit', config.get('bump_message'), DOLLARS)
  root.section('Git::Tag', { signed: config.get('gpg_sign').flag() })
  readCommits(config, to)

  const file = config.get('changelog_file')
  const updates = config.get('update_changelog_on_bump').flag()
  if (updates === false) noChangelog(root, config.get('update_changelog_on_bump'))
  else if (updates ?? file.exists) changelog(root, file.text(), file)

  const { path } = config.source
  const table = path.endsWith('.toml') ? ['tool', 'commitizen'] : ['commitizen']
  config.pass('version_provider')
  await stampOwnVersion(to, config.get('version'), [...table, 'version'])
  for (const item of config.get('version_files').items()) {
    const [, glob = '', written = ''] = /^([^:]*):?(.*)$/s.exec(item.text() ?? '') ?? []
    const lines = patternFrom(written)
    // commitizen passes over a file that does not have the version.
    const settings = { search: lines === undefined ? undefined : '%p', replace: '%v', lines: lines || undefined }
    replace(to, root, glob, item, { ...settings, optional: true })
  }

  for (const [key, [header, when]] of Object.entries(HOOKS)) {
    const [old, next] = when === 'PRE' ? ['CURRENT', 'NEW'] : ['PREVIOUS', 'CURRENT']
    const codes = { [`${old}_VERSION`]: '%p', [`${next}_VERSION`]: '%v', [`${next}_TAG_VERSION`]: '%T' }
    commands(to, header, config.get(key), { placeholder: /\$\{CZ_[A-Z]+_(\w+)\}|\$CZ_[A-Z]+_(\w+)/g, codes })
  }
}

function readCommits(config: Key, to: Translation): void {
  const { root } = to
  const name = config.get('name')
  const own = name.text() === 'cz_customize' ? config.get('customize', 'bump_map').entries() : []
  if (own.length === 0 && (name.text() ?? 'cz_conventional_commits') !== 'cz_conventional_commits')
    to.drop(name, 'commits are read as conventional commits')
  const typesFor = (step: string) =>
    own.flatMap(([pattern, key]) => (key.text() === step ? typesFitting(`^(?:${patternFrom(pattern) ?? '$'})`) : []))
  const steps =
    own.length > 0
      ? { major: typesFor('MAJOR'), minor: typesFor('MINOR'), patch: typesFor('PATCH') }
      : { minor: ['feat'], patch: ['fix', 'refactor', 'perf'] }
  const releasing = Object.values(steps).flat()
  root.section(COMMITS, {
    ...{ ...steps, conventional: true },
    no_release: ['feat', 'fix', 'perf', 'revert'].filter((type) => !releasing.includes(type)),
    breaking_below_1: config.get('major_version_zero').flag() ? undefined : 'major',
  })
  if (own.length > 0) return
  listOnly(root, ['feat Feat', 'fix Fix', 'refactor Refactor', 'perf Perf'])
  root.section(COMMITS, { style: 'commitizen', paragraphs: true })
}
