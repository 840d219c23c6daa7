import { posix } from 'node:path'
import type { History } from '../../../api/context.ts'
import { perOwner } from '../../../common/batch.ts'
import { readAddingCommits } from '../../../git/added.ts'
import { items } from '../../../git/git.ts'
import type { Package, Repository } from '../repository.ts'

/** What the history says of single files. Git is asked only once a plugin is. */
export function fileHistory(
  repository: Repository,
  each: Package,
): Pick<History, 'commitsThatAdded' | 'proposedFiles'> {
  return {
    async commitsThatAdded(paths) {
      const real = paths.map((path) => repository.tree.locate(each.path, path))
      const folders = [...new Set(real.map((path) => posix.dirname(path)))]
      const found =
        folders.length > 0 ? await readAddingCommits(repository.checkout, repository.commit, folders) : undefined
      return real.map((path) => found?.get(path))
    },
    proposedFiles: async () =>
      (await proposedIn(repository))?.map((path) => posix.relative(`/${each.path}`, `/${path}`)),
  }
}

/** Only a checkout of the merge commit tells the pull request's changes from the base's. */
const proposedIn = perOwner(async ({ event, checkout: { git }, commit }: Repository) => {
  if (!event?.pullRequest) return undefined
  const tip = await git.attempt(['rev-parse', '--verify', '--quiet', `${commit}^2`])
  if (tip.code !== 0 || tip.stdout.toString().trim() !== event.pullRequest.headSha) return undefined
  const diff = await git.attempt(['diff-tree', '-r', '-z', '--name-only', '--no-renames', `${commit}^1`, commit])
  return diff.code === 0 ? items(diff.stdout.toString(), '\0') : undefined
})
