// The files that another tool is told to write the version into.
import { posix } from 'node:path'
import { globMatcher } from '../../common/globs.ts'
import { Source, unlessBrokenAsync } from '../../formats/source.ts'
import { locate } from '../../stamp/named.ts'
import { checkPattern } from '../../plugins/shared-settings.ts'
import type { Key } from './key.ts'
import type { Given, Scope } from './scope.ts'
import { isChangelog } from './shared.ts'
import type { Translation } from './translation.ts'

/** The tracked files that a path or glob names, from the project's folder. Where there are none, that is told. */
export function filesNamed(to: Translation, glob: string, from: Key): string[] {
  const path = posix.normalize(glob)
  const all = to.files.list(path.startsWith('../') ? 'repository' : undefined)
  const paths = all.includes(path) ? [path] : all.filter(globMatcher([path]))
  if (paths.length === 0) to.drop(from, `git tracks no ${path}`)
  return paths
}

const fromScope = (scope: Scope, path: string) => posix.relative(`/top/${scope.path}`, `/top/${path}`)

/** Has a file stamped, at a key or a pattern if one is given. Tells whether the file has that place. */
export async function stamp(
  to: Translation,
  scope: Scope,
  path: string,
  from: Key,
  { key, pattern }: { key?: string; pattern?: string } = {},
): Promise<boolean> {
  const naming = { keys: key ? [key] : [], patterns: pattern ? [pattern] : [] }
  const source = new Source({ files: to.files, path: '.' })
  if (!(await unlessBrokenAsync(() => locate(path, source, naming)))) return false
  scope.section(scope.newHeader('Stamp', posix.basename(path)), { file: fromScope(scope, path), key, pattern }, from)
  return true
}

/** The same for each file of a glob, with a warning for those that lack the place. */
export async function stampAll(...[to, scope, glob, from, place]: Parameters<typeof stamp>): Promise<void> {
  for (const path of filesNamed(to, glob, from))
    if (!(await stamp(to, scope, path, from, place))) to.drop(from, `it finds no one version there in ${path}`)
}

/** Keeps the version in the tool's own config current, so that the tool could take over again. */
export async function stampOwnVersion(to: Translation, version: Key, keys: readonly string[]): Promise<void> {
  const current = version.text()
  if (current === undefined) return
  const { path } = version.source
  const place = path.endsWith('.cfg')
    ? { pattern: String.raw`^${version.name}\s*[=:]\s*(\S+)` }
    : { key: keys.join('.') }
  if (!(await stamp(to, to.root.forPlan, path, version, place))) to.drop(version, 'it stays as it is')
  to.root.section('Git::NextVersion', { first_version: /^[0.]+$/.test(current) ? undefined : current }, version)
}

/** A search and its replacement. In a changelog they only make the entry's heading, which NextRelease does. */
export function replace(
  to: Translation,
  scope: Scope,
  glob: string,
  from: Key,
  settings: Record<'search' | 'replace', string | undefined> & Record<string, Given>,
): void {
  if (isChangelog(glob)) return void from.use()
  if (
    settings.search === undefined ||
    settings.replace === undefined ||
    checkPattern(settings.search) ||
    /%\{[^}]*\}d|%[TN]/.test(settings.search.replaceAll('%%', ''))
  ) {
    to.drop(from, `${posix.normalize(glob)} does not get that replacement`)
    return
  }
  if (settings.optional !== true && filesNamed(to, glob, from).length === 0) return
  const own = {
    ...settings,
    search: settings.search === '%p' ? undefined : settings.search,
    replace: settings.replace === '%v' ? undefined : settings.replace.replace(/^ | $/g, '%s'),
  }
  scope.section(scope.newHeader('Replace', posix.basename(glob)), { file: fromScope(scope, glob), ...own }, from)
}
