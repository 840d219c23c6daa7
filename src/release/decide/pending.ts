import type { HistoryContext, PastRelease } from '../../api/context.ts'
import type { Change } from '../../changes/change.ts'
import type { Problems } from '../../common/problem.ts'
import type { Answer } from '../survey/plugins.ts'
import type { Package } from '../survey/repository.ts'

/** What the maintainers have written for the next release, outside the commits. */
export interface PendingChanges {
  changes: Change[]
  /** The same, with the change files that a prerelease had and could not delete. */
  sinceStable: Change[]
  /** The project has a place for hand-written notes. */
  hasMarker: boolean
  /** A version chosen in advance, below which the release will not go. */
  floor?: string
}

export async function readPending(
  { plugins }: Package,
  context: HistoryContext,
  problems: Problems,
): Promise<PendingChanges> {
  const answers = await plugins.all('pending', context, problems)
  const changes = answers.flatMap(changesIn)
  // With no commit to delete it, a change file outlives its release.
  async function since(release: PastRelease | undefined) {
    if (context.keepsEdits || !release) return changes
    const then = await Promise.all(
      changes.map(async ({ file }) => (file === undefined ? file : context.history.readAtLastRelease(file, release))),
    )
    return changes.filter((_, at) => then[at] === undefined)
  }
  return {
    changes: await since(context.history.last),
    sinceStable: await since(context.history.lastStable),
    hasMarker: answers.some(({ hasMarker }) => hasMarker),
    floor: answers.find(({ floor }) => floor)?.floor,
  }
}

function changesIn({ notes, hints = [], changes = [], isInChangelog, section }: Answer<'pending'>): Change[] {
  const isSized = isInChangelog ?? hints.length + changes.length > 0
  const told: Partial<Change>[] = [
    ...(notes ? [{ notes }] : []),
    ...(notes && !isSized ? [{ bump: 'patch' as const, reason: `[${section.name}] has notes for it` }] : []),
    ...hints.map(({ bump, reason }) => ({ bump, reason: reason || `[${section.name}] asks for it` })),
    ...changes.map(({ subject, bump = 'patch', file }) => {
      const [title = '', ...more] = subject.trim().split(/\r?\n/)
      const item = [`* ${title}`, ...more.map((line) => line && `  ${line}`)].join('\n')
      return { title, subject: title, notes: title && item, bump, file }
    }),
  ]
  return told.map((change) => ({ sha: '', title: '', subject: '', isInChangelog, ...change }))
}
