import { posix } from 'node:path'
import { COMMITS, listOnly } from '../commit-types.ts'
import { escapeCodes, patternFrom } from '../formats.ts'
import type { Key } from '../key.ts'
import type { Scope } from '../scope.ts'
import { changelog } from '../shared.ts'
import type { Translation } from '../translation.ts'
import { replace, stampAll } from '../version-files.ts'

/** knope keeps a Go module's version in a comment. */
const GO_COMMENT = String.raw`^(module \S+ // v)\S+`

/** These have no version of their own, or move with a manifest. */
const FOLLOWERS = /(?:^|\/)(?:go\.mod|package-lock\.json|[^/]+\.lock)$/

/** ReadChangeFiles reads its change files, and the sections that they go under. */
export default async function read(config: Key, to: Translation): Promise<void> {
  const { root } = to
  config.pass('github')
  const usesCommits = !config.get('changes', 'ignore_conventional_commits').flag()
  root.section(COMMITS, { conventional: true, feature_below_1: 'patch' })
  root.section(COMMITS, { no_release: usesCommits ? ['perf', 'revert'] : ['*', '*!'] })
  listOnly(root, usesCommits ? ['feat Features', 'fix Fixes'] : [])

  await readPackage(to, root, config.get('package'))
  const members = await to.members()
  const packages = config.get('packages').entries()
  for (const [key, table] of packages) {
    const [first] = table.get('versioned_files').items()
    const path = posix.dirname((first?.isTable ? first.get('path') : first)?.text() ?? '.')
    const member = members.find((each) => each.path === path)
    const scope = packages.length === 1 && path === '.' ? root : to.package(member?.name ?? key, path)
    if (scope !== root && !member) scope.set('path', path, table)
    // A Go module's tags have the form that Go asks for.
    if (to.files.read(posix.join(path, 'go.mod')) === undefined)
      scope.set('tag_format', `${escapeCodes(key)}/v%v`, table)
    to.drop(table.get('scopes'), 'a commit counts for the packages whose files it touches')
    await readPackage(to, scope, table)
  }
  if (packages.length > 1) root.set('versioning', 'independent')
  const steps = config
    .get('workflows')
    .items()
    .flatMap((workflow) => workflow.get('steps').items())
  if (config.get('bot').use().exists || steps.some((step) => step.get('type').text() === 'CreatePullRequest'))
    root.forInit.set('mode', 'pr')
  to.drop(config.get('workflows'))
}

async function readPackage(to: Translation, scope: Scope, table: Key): Promise<void> {
  const fromScope = (path: string) => posix.relative(`/${scope.path}`, `/${path}`)
  table.pass('extra_changelog_sections')
  for (const path of table.get('changelog').texts()) changelog(scope, fromScope(path), table.get('changelog'))
  const assets = table.get('assets').items()
  scope.forInit.set(
    'assets',
    assets.flatMap((asset) => (asset.isTable ? asset.get('path') : asset).texts().map(fromScope)),
  )
  for (const file of table.get('versioned_files').items()) {
    const path = (file.isTable ? file.get('path') : file).text()
    if (path?.endsWith('go.mod'))
      replace(to, scope, path, file, { search: GO_COMMENT, replace: '$1%v', optional: true })
    // Ranges between packages move anyway.
    if (path === undefined || file.get('dependency').use().exists || FOLLOWERS.test(path)) continue
    const patterns = file.get('regex').texts()
    if (patterns.length === 0) await stampAll(to, scope, path, file)
    for (const written of patterns) {
      const pattern = patternFrom(written)?.replace(/\\.|\[(?:\\.|[^\]])*\]|\((?!\?)/g, (it) =>
        it === '(' ? '(?:' : it,
      )
      if (pattern?.includes('(?<version>')) await stampAll(to, scope, path, file, { pattern })
      else to.drop(file, `${path} is not given the version there`)
    }
  }
}
