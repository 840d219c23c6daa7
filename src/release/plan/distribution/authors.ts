import { posix } from 'node:path'
import type { ReleaseContext } from '../../../api/context.ts'
import { isShallow } from '../../../git/deepen.ts'
import { items } from '../../../git/git.ts'
import { deepenUntil } from '../../survey/history/reach.ts'
import { recordOf } from '../../survey/refs.ts'
import type { Repository } from '../../survey/repository.ts'

export async function commitAuthors(repository: Repository, release: ReleaseContext, paths: readonly string[]) {
  const { checkout, commit, refs } = repository
  if (isShallow(checkout)) await deepenUntil(repository, undefined)
  // A release that is built again must not gain the author of its own commit.
  const record = refs.tags.get(release.tag)?.commit === commit ? await recordOf(repository, release.tag) : undefined
  const within = paths.map((path) => posix.join(release.path, path))
  const args = ['shortlog', '--summary', '--numbered', '--email', '--encoding=UTF-8', record?.base ?? commit]
  return items(await checkout.git.text([...args, '--', ...within])).map((line) => {
    const [commits, ...author] = line.split('\t')
    return { author: author.join('\t'), commits: Number(commits) }
  })
}
