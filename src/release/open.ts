import { posix } from 'node:path'
import { globMatcher } from '../common/globs.ts'
import { fail, type Problem } from '../common/problem.ts'
import type { Checkout } from '../git/checkout.ts'
import type { DirtyFile } from '../git/status.ts'
import type { Request } from '../api/request.ts'
import type { Member } from '../workspace/member.ts'
import { findRoot } from './monorepo/find-root.ts'
import { readNumbering } from './plan/numbering.ts'
import type { Project } from './project.ts'
import type { Package, Scope } from './scope.ts'
import { readRefs, type KnownRefs } from './tags.ts'

interface Opening {
  isDryRun: boolean
  /** Whether to run the checks that need no release, such as that for a dirty tree. */
  inspects: boolean
  /** Where they have been read already. */
  refs?: KnownRefs
}

export async function openScope(
  request: Request,
  checkout: Checkout,
  problems: Problem[],
  opening: Opening,
): Promise<Scope> {
  const { root, members, startedIn } = await findRoot(request, checkout, problems)
  if (opening.inspects) await root.plugins.all('inspect', { ...root.context, dirty: withoutAssets(root, members) })
  const refs = opening.refs ?? (await readRefs(root, opening.isDryRun || !root.plugins.has('push')))
  if (members.length > 0 || root.context.options.package) {
    return (await import('./monorepo/open.ts')).openMonorepo(root, members, refs, startedIn)
  }
  return { root, refs, packages: [{ project: root, numbering: await readNumbering(root, refs.tags) }] }
}

/** An untracked file that `assets` matches does not make the tree dirty. */
function withoutAssets({ context, config }: Project, members: readonly Member[]): DirtyFile[] {
  const matchers = [{ name: undefined, path: '.' }, ...members].map(({ name, path }) => {
    const own = config.packages.find((section) => section.name === name)?.entries.filter(({ key }) => key === 'assets')
    const matches = globMatcher([...(context.options.assets ?? []), ...(own ?? []).map(({ value }) => value)])
    return (file: string) => matches(path === '.' ? file : posix.relative(`/${path}`, `/${file}`))
  })
  return context.dirty.filter((file) => file.state !== 'untracked' || !matchers.some((isAsset) => isAsset(file.path)))
}

/** The same scope under other options, or at another commit. Without `refs`, they are read again. */
export function reopenScope(
  { root, refs }: Pick<Scope, 'root'> & Partial<Scope>,
  request: Request,
  checkout: Checkout,
  isDryRun: boolean,
): Promise<Scope> {
  return openScope(request, checkout, root.problems, { isDryRun, inspects: false, refs })
}

export function packageAt({ packages }: Scope, path: string): Package {
  const found = packages.find(({ project }) => project.context.path === path)
  return (
    found ??
    fail('missing-file', `There is no package in ${path} at the tagged commit.`, 'Check out the tag, and resume there.')
  )
}
