import { statSync } from 'node:fs'
import { join, posix } from 'node:path'
import { error, type Problem } from '../../common/problem.ts'
import { listed } from '../../common/words.ts'
import { assetName } from '../../github/asset-name.ts'
import type { ReleaseContext } from '../../api/context.ts'
import type { Asset } from '../../api/steps.ts'
import type { Repository } from '../survey/repository.ts'
import type { Plan, Release } from './plan.ts'

export interface FoundAssets {
  /** From the project's folder. */
  paths: string[]
  assets: Asset[]
  problems: Problem[]
}

const MOST_BYTES = 2 ** 31 - 1
const MOST_ASSETS = 1000

/** The files that `assets` matches now, and those that the release has in any case. */
export async function findAssets({ tree, checkout }: Repository, { context, assets }: Release): Promise<FoundAssets> {
  if (!assets) return { paths: [], assets: [], problems: [] }
  const globs = context.options.assets ?? []
  const ignore = globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1))
  const problems: Problem[] = []
  const matched = new Set<string>()
  for (const pattern of globs.filter((glob) => !glob.startsWith('!'))) {
    const { glob, escapePath } = await import('tinyglobby')
    // Refuses a glob that starts outside the repository, before any folder is listed.
    tree.locate(context.path, pattern.replace(/[*?[{].*/s, '') || '.')
    const isFile = statSync(join(context.directory, pattern), { throwIfNoEntry: false })?.isFile()
    const found = await glob(isFile ? escapePath(pattern) : pattern, {
      cwd: context.directory,
      ignore,
      expandDirectories: false,
    })
    for (const path of found.sort()) matched.add(path)
    const help = 'Build it before the release, or correct the glob.'
    if (found.length === 0 && assets.mustExist)
      problems.push(error('missing-asset', `No file matches the asset ${pattern}.`, help))
  }

  const byName = new Map<string, Asset & { path: string }>()
  for (const path of [...matched, ...assets.known]) {
    const name = assetName(posix.basename(path))
    const twin = byName.get(name.toLowerCase())
    const file = join(checkout.root, tree.locate(context.path, path))
    const size = statSync(file, { throwIfNoEntry: false })?.size
    if (!twin) byName.set(name.toLowerCase(), { name, path, file: size === undefined ? undefined : file })
    else if (matched.has(path) && twin.path !== path) {
      problems.push(error('bad-asset', `${twin.path} and ${path} would both be named ${name}.`, 'Rename one of them.'))
    }
    if (size === 0 || (size ?? 0) > MOST_BYTES || /[\r\n]/.test(path)) {
      const why =
        size === 0 ? 'it is empty' : /[\r\n]/.test(path) ? 'its name has a line break' : 'it has 2 GiB or more'
      const help = 'Mend it, or leave it out with a !glob.'
      problems.push(error('bad-asset', `GitHub will not take ${path}: ${why}.`, help))
    }
  }
  if (byName.size > MOST_ASSETS) {
    const message = `There are ${byName.size} assets, and GitHub takes ${MOST_ASSETS}.`
    problems.push(error('bad-asset', message, 'Pack them into archives.'))
  }
  return { paths: [...matched], assets: [...byName.values()], problems }
}

/**
 * A job that has checked out one commit may release another. An untracked file that it built before `since`, when the
 * work tree went to the released commit, is then not that commit's.
 */
export function checkIsOwnBuild(
  plan: Plan,
  context: ReleaseContext,
  paths: readonly string[],
  since: number,
): Problem[] {
  const { isElsewhere, commit, checkout } = plan.repository
  if (!isElsewhere || plan.resumed) return []
  const tracked = new Set(context.files.list('repository'))
  const changedAt = (path: string) => statSync(join(context.directory, path), { throwIfNoEntry: false })?.ctimeMs
  const foreign = paths.filter((path) => !tracked.has(posix.normalize(path)) && (changedAt(path) ?? Infinity) < since)
  if (foreign.length === 0) return []
  const [released, built] = [commit.slice(0, 7), checkout.head.slice(0, 7)]
  const message = `${context.tag} is the release of commit ${released}, but this checkout built ${listed(foreign, 'and', 3)} from ${built}.`
  const help = `Run the workflow again for commit ${released}, or build with [Run::BeforeBuild], which runs at that commit.`
  return [error('foreign-build', message, help)]
}
