import { notice, type Problem } from '../../common/problem.ts'
import type { Release } from '../plan/plan.ts'
import type { Repository } from '../survey/repository.ts'

/** Whoever uses an action by a tag such as v7 gets nothing new until that tag moves. */
export function checkFloatingTag({ refs }: Repository, { context }: Release): Problem[] {
  const last = 'history' in context ? context.history.lastStable : undefined
  if (!last || context.prerelease || context.sectionsOf('Git::FloatingTags').length > 0) return []
  const tag = context.tagOf(last.version.replace(/\..*/, ''))
  if (tag === last.tag || !refs.tags.has(tag)) return []
  const isAction = context.files.list().some((path) => /^action\.ya?ml$/.test(path))
  if (!isAction && refs.tags.get(tag)?.commit !== last.commit) return []
  const message = `The tag ${tag} seems to follow the releases, but only [Git::FloatingTags] would move it.`
  return [
    notice('floating-tag', message, 'Add [Git::FloatingTags] to the config, unless something else moves the tag.'),
  ]
}
