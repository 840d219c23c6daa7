import { statSync } from 'node:fs'
import { join, posix } from 'node:path'
import { error, type Problem } from '../common/problem.ts'
import { assetName } from '../github/asset-name.ts'
import type { Asset } from '../api/steps.ts'
import type { Project } from './project.ts'

export interface FoundAssets {
  /** From the project's folder. */
  paths: string[]
  assets: Asset[]
  problems: Problem[]
}

const MOST_BYTES = 2 ** 31 - 1
const MOST_ASSETS = 1000

/** The files that `assets` matches now, and the `recorded` ones that an earlier run meant to attach. */
export async function findAssets(
  { context, tree, checkout }: Project,
  recorded: readonly string[] = [],
): Promise<FoundAssets> {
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
    if (found.length > 0) continue
    problems.push(
      error(
        'missing-asset',
        `No file matches the asset ${pattern}.`,
        'Build it before the release, or correct the glob.',
      ),
    )
  }

  const byName = new Map<string, Asset & { path: string }>()
  for (const path of [...matched, ...recorded]) {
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
      problems.push(
        error('bad-asset', `GitHub will not take ${path}: ${why}.`, 'Mend it, or leave it out with a !glob.'),
      )
    }
  }
  if (byName.size > MOST_ASSETS) {
    problems.push(
      error(
        'bad-asset',
        `There are ${byName.size} assets, and GitHub takes ${MOST_ASSETS}.`,
        'Pack them into archives.',
      ),
    )
  }
  return { paths: [...matched], assets: [...byName.values()], problems }
}
