import { posix } from 'node:path'
import { addTo } from '../../../common/group.ts'
import type { Member } from '../../../workspace/member.ts'
import { commandFrom, escapeCodes, fillIn, formatFrom, patternFrom, type Dialect } from '../formats.ts'
import type { Key } from '../key.ts'
import type { Scope } from '../scope.ts'
import { message, publish } from '../shared.ts'
import type { Translation } from '../translation.ts'
import { replace } from '../version-files.ts'

const BRACES: Dialect = {
  placeholder: /\{\{(\w+)\}\}/g,
  codes: { version: '%v', prev_version: '%p', crate_name: '%N', tag_name: '%T', date: '%{yyyy-MM-dd}d' },
}

/** A crate's key, or else the workspace's. */
type Settings = (key: string) => Key

export default async function read(_: Key, to: Translation): Promise<void> {
  const { root } = to
  const top = [await to.open('Cargo.toml', 'workspace', 'metadata', 'release'), await to.open('release.toml')] as const
  async function settingsOf(path: string): Promise<Settings> {
    const own = await to.open(posix.join(path, 'Cargo.toml'), 'package', 'metadata', 'release')
    const layers = [...(path === '.' ? [] : [await to.open(posix.join(path, 'release.toml'))]), ...top]
    return (key) => [own, ...layers].map((layer) => layer.get(key)).find(({ exists }) => exists) ?? own.get(key)
  }

  const whole = await settingsOf('.')
  const members: Pick<Member, 'name' | 'path' | 'isPrivate'>[] = await to.members()
  const all = await Promise.all(
    (members.length > 0 ? members : [{ name: '', path: '.' }]).map(async (crate) => {
      const settings = crate.path === '.' ? whole : await settingsOf(crate.path)
      return { ...crate, settings, format: formatOf(crate.path, settings) }
    }),
  )
  const crates = all.filter(({ settings, isPrivate }) => settings('release').flag() !== false && !isPrivate)
  for (const { name, path, settings } of all)
    if (name && settings('release').flag() === false) to.package(name, path).set('skip', true, settings('release'))
  // Crates whose tags would be the same share one release.
  const isEach = new Set(crates.map(({ name, format }) => format?.replace('%N', name))).size > 1
  if (crates.length > 1) root.set('versioning', isEach ? 'independent' : 'shared')
  const groups = new Map<string, string[]>()
  for (const { name, path, settings, format } of crates) {
    const scope = isEach ? to.package(name, path) : root
    const isWritten = settings('tag-name').exists || settings('tag-prefix').exists
    if ((isEach || isWritten) && !scope.set('tag_format', format, settings('tag-name')))
      to.drop(settings('tag-name'), 'the form of the tags is taken from the past ones')
    for (const each of settings('pre-release-replacements').items()) readReplacement(to, scope, path, each)
    const shared = settings('shared-version')
    if (shared.flag() !== false) for (const group of shared.texts()) addTo(groups, group, name)
    if (isEach && settings('publish').flag() === false) publish(to, { github: true }, scope)
    readHook(to, scope, settings('pre-release-hook'))
  }
  if (isEach) for (const names of groups.values()) if (names.length > 1) root.set('group', names.join(' '))

  root.set(
    'branches',
    whole('allow-branch')
      .texts()
      .filter((glob) => !['*', '!HEAD'].includes(glob)),
  )
  if (!isEach) message(to, 'commit', whole('pre-release-commit-message'), BRACES)
  message(to, 'tag', whole('tag-message'), BRACES)
  root.section('Git::Tag', { signed: whole('sign-tag').flag() })
  for (const key of ['consolidate-commits', 'dependent-version']) whole(key).use()
  publish(to, { github: true, crates: whole('publish').flag() !== false && !whole('registry').exists })
}

function formatOf(path: string, settings: Settings): string | undefined {
  const prefix = settings('tag-prefix').text() ?? (path === '.' ? '' : '{{crate_name}}-')
  return formatFrom((settings('tag-name').text() ?? '{{prefix}}v{{version}}').replace('{{prefix}}', prefix), BRACES)
}

function readReplacement(to: Translation, scope: Scope, folder: string, row: Key): void {
  const [file, search, replacement] = ['file', 'search', 'replace'].map((key) => row.get(key).text())
  if (file === undefined || search === undefined || replacement === undefined) return
  const groups = (text: string) =>
    escapeCodes(text).replace(/\$\{(\w+)\}/g, (_, name: string) => (/^\d$/.test(name) ? `$0${name}` : `$<${name}>`))
  row.pass('max')
  replace(to, scope, posix.join(folder, file), row, {
    search: patternFrom(search)?.replaceAll('%', '%%'),
    replace: fillIn(replacement, BRACES, groups),
    optional: (row.get('exactly').text() ?? row.get('min').text()) === '0' || undefined,
    prerelease: row.get('prerelease').flag() ? undefined : false,
  })
}

function readHook(to: Translation, scope: Scope, hook: Key): void {
  const quoted = (word: string) => (/^[\w./=:{}-]+$/.test(word) ? word : `'${word.replaceAll("'", `'"'"'`)}'`)
  const line = commandFrom(hook.texts().map(quoted).join(' '), BRACES)
  const variables =
    'NEW_VERSION="$NEXTCUT_VERSION" PREV_VERSION="$NEXTCUT_PREVIOUS_VERSION" CRATE_NAME="$NEXTCUT_NAME" DRY_RUN=false'
  if (line) scope.forInit.section('Run::BeforeBuild', { run: `${variables} ${line}` }, hook)
  else to.drop(hook)
}
