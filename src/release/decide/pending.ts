import type { HistoryContext, PastRelease } from '../../api/context.ts'
import type { Pending } from '../../api/plugin.ts'
import type { Change } from '../../changes/change.ts'
import { highestBump, type Bump } from '../../common/bump.ts'
import type { Problems } from '../../common/problem.ts'
import type { Section } from '../../config/assemble.ts'
import type { Answer } from '../survey/plugins.ts'
import type { Package } from '../survey/repository.ts'
import { askedInCommits, type AskedVersion } from './release-as.ts'

/** What the maintainers have written for the next release, outside the commits. */
export interface PendingChanges extends Pick<Pending, 'channel' | 'ignoresCommits' | 'heldBack'> {
  changes: Change[]
  /** The same, with the change files that a prerelease had and could not delete. */
  sinceStable: Change[]
  /** The project has a place for hand-written notes. */
  hasMarker: boolean
  /** A version chosen in advance, below which the release will not go. */
  floor?: string
  /** The version that a plugin has worked out, and the bump that this stands for. */
  counted?: { version: string; bump: Bump }
  /** The changelog plugins whose place another has taken. */
  replaced: Section[]
  asked?: AskedVersion
}

const withoutCommits = new WeakSet<Package>()

/** Whether its pending changes, once they are read, have turned out to be all that counts. */
export const commitsAreIgnored = (each: Package) => withoutCommits.has(each)

export async function readPending(each: Package, context: HistoryContext, problems: Problems): Promise<PendingChanges> {
  const all = withoutRepeats(await each.plugins.all('pending', context, problems))
  const isTaken = all.some(({ replacesChangelogs }) => replacesChangelogs)
  const answers = all.filter((it) => !isTaken || !it.isInChangelog || it.replacesChangelogs)
  const counter = answers.find(({ version }) => version)
  const bumps = counter ? changesIn(counter).flatMap(({ bump }) => (bump ? { bump, reason: '' } : [])) : []
  const changes = answers.flatMap(changesIn)
  const ignoresCommits = answers.some((it) => it.ignoresCommits)
  if (ignoresCommits) withoutCommits.add(each)
  const asked = ignoresCommits ? undefined : askedInCommits(context, problems)
  if (asked?.isNew) changes.push({ sha: '', title: '', subject: '', bump: 'patch', reason: asked.reason })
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
    floor: asked?.version ?? answers.find(({ floor }) => floor)?.floor ?? counter?.version,
    counted: counter?.version ? { version: counter.version, bump: highestBump(bumps) ?? 'patch' } : undefined,
    channel: answers.find(({ channel }) => channel)?.channel,
    heldBack: answers.find(({ heldBack }) => heldBack)?.heldBack,
    ignoresCommits,
    asked,
    replaced: all.filter((it) => !answers.includes(it)).map(({ section }) => section),
  }
}

/** A plugin of the user's may read the same change files as nextcut. Each is then that plugin's alone. */
function withoutRepeats(answers: readonly Answer<'pending'>[]): Answer<'pending'>[] {
  const own = answers.filter(({ section }) => section.plugin.runsProjectCode)
  const files = new Set(own.flatMap(({ changes = [] }) => changes.map(({ file }) => file)))
  const words = own
    .flatMap(({ notes = '', changes = [] }) => [notes, ...changes.map(({ subject }) => subject)])
    .join('\n')
  const isNew = ({ file, subject }: Pending['changes'][number]) =>
    file === undefined || !(files.has(file) || words.includes(subject.trim().split('\n', 1)[0] || '\0'))
  return answers.map((each) =>
    own.length === 0 || own.includes(each) ? each : { ...each, changes: each.changes?.filter(isNew) },
  )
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
