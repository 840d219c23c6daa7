// Signs that a plan, though sound, is not the one that the user has in mind.
import { error, warning, type Problem } from '../../common/problem.ts'
import { listed } from '../../common/words.ts'
import { hiddenEdits } from '../../git/status.ts'
import type { History } from '../../api/context.ts'
import { readOptions } from '../../api/options.ts'
import type { Project } from '../project.ts'
import type { KnownRefs } from '../tags.ts'

export function doubtsAboutLast(
  { remote, plugins, context }: Project,
  { last, releases }: History,
  { refs, tagFormat }: { refs: KnownRefs; tagFormat: string },
): Problem[] {
  if (last) {
    if (!remote || !plugins.has('push') || refs.onRemote?.tags.has(last.tag) !== false) return []
    const message = `${last.tag} counts as the last release, but ${remote.name} does not have that tag.`
    return [warning('unpushed-tag', message, 'Push the tag, or delete it if it was never released.')]
  }
  const first = 'This counts as the first release'
  if (releases[0]) {
    const message = `${first}, because ${releases[0].tag} is not in this branch's history.`
    return [warning('tags-passed-over', message, 'To go on from it, merge it, or set release-as.')]
  }
  const numbered = [...refs.tags.keys()].filter((name) => /\d/.test(name)).toReversed()
  // In a monorepo they are the other packages'.
  if (numbered.length === 0 || context.workspace) return []
  const message = `${first}, because no tag is a version in the format ${tagFormat}. It passes over ${listed(numbered, 'and', 3)}.`
  return [warning('tags-passed-over', message, 'To go on from an earlier release, set tag-format or release-as.')]
}

/** A run that was started in, say, `src/` finds no file to stamp, and would tag the repository all the same. */
export function checkFolder({ request, context, tree }: Project): Problem[] {
  const given = readOptions(request.options)
  const isChosen = (given['working-directory'] ?? given.config) !== undefined
  const hasConfig = context.files.list().some((path) => /^(\.github\/)?(nextcut\.(ini|yml)|dist\.ini)$/.test(path))
  if (context.path === '.' || isChosen || hasConfig || context.declaredVersion || tree.writes().length > 0) return []
  const message = `The folder ${context.path} has no changelog, version or config, so it may not be the project's own.`
  return [error('wrong-folder', message, "Run from the project's folder. To release this one, name it: -C .")]
}

/** A project that comes from changesets may still have notes waiting in its change files. */
export function unreadChangeFiles({ context }: Project): Problem[] {
  const files = context.files.list().filter((path) => /^\.changeset\/(?!readme\.md$)[^/]+\.md$/i.test(path))
  if (files.length === 0) return []
  const message = `nextcut does not read change files, so it passes over ${listed(files, 'and', 3)}.`
  return [warning('unread-change-files', message, "Move their notes under the changelog's marker, and delete them.")]
}

/** The commit takes whole files, so it would publish edits that neither git status nor the plan shows. */
export async function checkHiddenEdits({ checkout, leftovers }: Project, paths: readonly string[]): Promise<Problem[]> {
  const overlooked = new Set(checkout.overlookedFiles)
  const hidden = await hiddenEdits(
    checkout.git,
    paths.filter((path) => overlooked.has(path) && !leftovers.files.has(path)),
  )
  const help = 'Undo them, or let git see them: git update-index --no-assume-unchanged FILE, or --no-skip-worktree.'
  return hidden.map((file) =>
    error('dirty-tree', `${file} has changes that git has been told to overlook.`, help, { file }),
  )
}
