// Settings that several tools have.
import { findChangelogs } from '../../changelog/find.ts'
import { ROLES } from '../../plugins/registry.ts'
import { commandFrom, formatFrom, type Dialect } from './formats.ts'
import type { Key } from './key.ts'
import type { Scope } from './scope.ts'
import type { Translation } from './translation.ts'

export function tagFormat(to: Translation, scope: Scope, key: Key, dialect: Dialect): string | undefined {
  const format = formatFrom(key.text(), dialect)
  if (format !== undefined && /^(?:[^%]|%[vN%])*$/.test(format) && scope.set('tag_format', format, key)) return format
  to.drop(key, 'the form of the tags is taken from the past ones')
  return undefined
}

const MESSAGES = {
  commit: ['Git::Commit', 'commit_msg'],
  tag: ['Git::Tag', 'tag_message'],
  title: ['GitHub::Release', 'title'],
} as const

export function message(to: Translation, of: keyof typeof MESSAGES, key: Key, dialect: Dialect): void {
  const [header, setting] = MESSAGES[of]
  // In INI, a ; after a space would start a comment.
  const format = formatFrom(key.text(), dialect)?.replace(/\s+;/g, ';')
  if (format) to.root.section(header, { [setting]: format }, key)
  else to.drop(key)
}

/** Commands are left to `init`. */
export function commands(to: Translation, header: string, key: Key, dialect?: Dialect): void {
  const lines = key.texts().filter((text) => text.trim())
  const run = lines.flatMap((text) => commandFrom(text, dialect) ?? [])
  if (run.length < lines.length) to.drop(key)
  else to.root.forInit.section(header, { run }, key)
}

/** The tool writes a changelog, and makes it where it is missing. */
export function changelog(scope: Scope, path: string | undefined, from?: Key): void {
  // The usual name is left to be found, so that the packages of a workspace each have theirs.
  if (path?.replace(/^\.\//, '') !== 'CHANGELOG.md') scope.set('changelog', path, from)
  scope.section(ROLES.changelog, { create: true }, from)
}

export function noChangelog(scope: Scope, from?: Key): void {
  scope.section(ROLES.defaults, { '-remove': ROLES.changelog }, from)
}

export const isChangelog = (path: string) => findChangelogs([path.replace(/.*\//, '')]).length > 0

/** Where the tool publishes. A GitHub Release alone needs no setting. */
export function publish(to: Translation, targets: Readonly<Record<string, boolean>>, scope = to.root): void {
  const wanted = Object.keys(targets).filter((target) => targets[target])
  // publish = none would also stop the commands that follow the push.
  if (wanted.length === 0 && scope === to.root) scope.forInit.section(ROLES.defaults, { '-remove': 'GitHub::Release' })
  else if (wanted.join() !== 'github' || scope !== to.root)
    scope.forInit.set('publish', wanted.length > 0 ? wanted : 'none')
}

/** Whether a workflow of the project has this in it. */
export function inWorkflow({ files }: Translation, pattern: RegExp): boolean {
  const paths = files.list('repository').filter((path) => /^(?:\.\.\/)*\.github\/workflows\/[^/]+\.ya?ml$/.test(path))
  return paths.some((path) => pattern.test(files.read(path)?.replace(/^\s*#.*/gm, '') ?? ''))
}

export async function isPublicNpmPackage(to: Translation): Promise<boolean> {
  const manifest = await to.peek('package.json')
  return manifest.get('name').exists && manifest.get('private').flag() !== true
}
