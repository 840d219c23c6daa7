import type { Edit } from '../../common/files.ts'
import type { PlanContext } from '../../api/context.ts'
import type { Project } from '../project.ts'
import { releaseContext } from '../publishing.ts'
import type { Chosen } from './candidate.ts'
import { writeNotes } from './notes.ts'

export interface Edited {
  project: Project
  context: PlanContext
  reasons: string[]
}

/** Plans every edit, in the tree that all the packages share: the changelogs, the workspace's ranges, then the rest. */
export async function planEdits(root: Project, chosen: readonly Chosen[]): Promise<[Edited, ...Edited[]]> {
  const together = chosen.map(({ surveyed, version, tag }) => ({
    name: surveyed.package.project.context.name,
    version,
    tag,
  }))
  const [first, ...rest] = await Promise.all(
    chosen.map(async ({ surveyed, reasons, ...release }): Promise<Edited> => {
      const {
        package: { project, numbering },
        history,
      } = surveyed
      const notes = await writeNotes(project, { ...project.context, history }, release)
      const facts = {
        ...release,
        notes,
        together,
        draft: project.description.draft ?? false,
        previous: history.last?.version,
      }
      return { project, reasons, context: releaseContext({ ...project.context, history }, numbering, facts) }
    }),
  )
  if (!first) throw new Error('There is no release to plan.')
  const edited: [Edited, ...Edited[]] = [first, ...rest]
  const apply = (folder: string, edits: readonly Edit[]) =>
    edits.forEach(({ path, text }) => root.tree.edit(folder, path, text))

  const moves = edited.flatMap(({ context }) =>
    (context.workspace?.released ?? [])
      .filter(({ ecosystem }) => ecosystem)
      .map(({ path }) => [path, context.version] as const),
  )
  if (moves.length > 0 && root.plugins.has('edit')) {
    const { edits, problems } = await (
      await import('../../workspace/move.ts')
    ).moveVersions(root.context.files, new Map(moves))
    apply(root.context.path, edits)
    root.problems.push(...problems)
  }
  // One at a time, since two packages may edit the same file.
  for (const { project, context } of edited) {
    for await (const { edits } of project.plugins.each('edit', context)) apply(context.path, edits)
  }
  return edited
}
