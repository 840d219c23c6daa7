import type { PastRelease, PlanContext } from '../../api/context.ts'
import { rankOf } from '../../ecosystems/table.ts'
import { Source } from '../../formats/source.ts'
import { learntFiles, type LearntFile, type Today } from '../../stamp/as-before.ts'
import type { ChangedLines } from '../../git/changed-lines.ts'
import { textToSearch } from '../../stamp/declarations.ts'
import { mentionsOf } from '../../stamp/mentions.ts'
import { FURTHEST_BACK, modelReleases, stableReleases } from '../../stamp/models.ts'
import { listsOtherVersions } from '../../stamp/named.ts'

/** A workflow's own token may not push a change to one. */
export const isWorkflow = (path: string): boolean => path.startsWith('.github/workflows/')

export function todayOf({ history, version, prerelease }: PlanContext): Today {
  const { last, lastStable } = history
  const current = [...new Set([last, prerelease ? last : lastStable])].flatMap((release) => release?.version ?? [])
  return { version, current, stable: prerelease ? [] : stableReleases(history).map((release) => release.version) }
}

/** What the recent releases did to the files that are not excluded. */
export async function learn(
  context: PlanContext,
  source: Source,
  isExcluded: (path: string) => boolean,
): Promise<LearntFile[]> {
  const { history, prerelease, workspace } = context
  const { last, lastStable, releases } = history
  // A README that names stable releases must not name a prerelease.
  const chosen = modelReleases(history).filter((release) => !prerelease || (release === last && last !== lastStable))
  const changes = await Promise.all(chosen.map((release) => history.linesChangedBy(release)))
  if (chosen[0] && chosen[0] === last) changes[0] = await withReadme(changes[0] ?? [], context, last)
  const commits = chosen.length > 0 ? await history.commitsOf(chosen) : []
  const models = chosen.map((release, at) => ({
    version: release.version,
    date: commits[at]?.date ?? context.moment.instant,
    from: releases
      .slice(releases.indexOf(release) + 1)
      .slice(0, FURTHEST_BACK)
      .map(({ version }) => version),
    changes: changes[at] ?? [],
  }))
  // Between members that are released apart, a version in a manifest may be a neighbour's that kept pace by chance.
  const isApart = workspace !== undefined && workspace.released.length <= 1
  const isOpen = (path: string) => !listsOtherVersions(path) && !(isApart && rankOf(path) !== -1)
  return learntFiles(models, (path) => source.has(path) && isOpen(path) && !isExcluded(path))
}

/** A README is often brought up to date in a commit of its own, so it is compared from tag to tag. */
async function withReadme(changes: ChangedLines[], context: PlanContext, last: PastRelease): Promise<ChangedLines[]> {
  const { files, history } = context
  const naming = (lines: readonly string[], { version }: PastRelease) =>
    lines.filter((line) => mentionsOf(line, version).length > 0)
  const path = files.list().find((it) => /^readme(?:\.\w+)?$/i.test(it))
  const before = history.releases[history.releases.indexOf(last) + 1]
  if (!path || !before || changes.some((it) => it.path === path && naming(it.added, last).length > 0)) return changes
  if (mentionsOf(textToSearch(path, new Source(context)), last.version).length === 0) return changes

  // A shallow clone fetches the commit that it lacks.
  await history.commitsOf([before])
  const texts = await Promise.all([before, last].map((release) => history.readAtLastRelease(path, release)))
  const [was = [], is = []] = texts.map((text = '') => text.split('\n').map((line) => line.trimEnd()))
  const removed = naming(was, before).filter((line) => !is.includes(line))
  const added = naming(is, last).filter((line) => !was.includes(line))
  return [...changes.filter((it) => it.path !== path), { path, removed, added }]
}
