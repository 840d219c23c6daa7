import { notice } from '../../common/problem.ts'
import { listed } from '../../common/words.ts'
import type { PlanContext } from '../../api/context.ts'
import { stampedBefore } from '../../stamp/as-before.ts'
import type { Draft } from '../../stamp/draft.ts'
import type { Source } from '../../formats/source.ts'
import { excludedBy } from './shared.ts'

/** A final release may follow this many prereleases that left a file alone. */
const FURTHEST_BACK = 20

/** Drafts what the last release changed beyond the manifests' versions. */
export async function draftAsBefore(draft: Draft, source: Source, context: PlanContext, globs: readonly string[]) {
  const isExcluded = excludedBy(globs)
  const { history, prerelease } = context
  const { last, lastStable, releases } = history
  // A README that names stable releases must not name a prerelease.
  const models = prerelease ? (last === lastStable ? [] : [last]) : new Set([last, lastStable])
  const known = draft.paths()
  for (const release of models) {
    if (!release) continue
    const from = releases.slice(releases.indexOf(release) + 1).slice(0, FURTHEST_BACK)
    if (from.length === 0) continue
    const changes = (await history.linesChangedBy(release)).filter(({ path }) => !isExcluded(path) && !known.has(path))
    draft.addFields(stampedBefore(changes, { from: from.map(({ version }) => version), to: release.version }, source))
  }
  const paths = [...draft.paths()].filter((path) => !known.has(path))
  if (paths.length > 0) {
    const message = `As in the last release, the version also moves on in ${listed(paths, 'and', 3)}.`
    draft.problems.push(notice('stamped-as-before', message, 'To keep a file out, write !path in files.'))
  }

  if (last && known.has('pom.xml')) {
    const { releasePluginFields, scmTagIn } = await import('../../ecosystems/maven/release-plugin.ts')
    if (scmTagIn((await history.readAtLastRelease('pom.xml')) ?? '') !== last.tag) return
    draft.addFields(releasePluginFields(source, context.tag, context.moment.instant))
  }
}
