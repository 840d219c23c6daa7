import type { Problems } from '../../common/problem.ts'
import { isPlaceholder, isSameVersion } from '../../ecosystems/shared/spellings.ts'
import { tagReader } from '../../version/tag-format.ts'
import { historyContext, type Decision } from '../decide/candidate.ts'
import { withMembersAt } from '../decide/changed-members.ts'
import { decisionFor } from '../decide/version.ts'
import { historyOf } from '../survey/history/history.ts'
import type { Package, Repository } from '../survey/repository.ts'
import { readNotes } from './notes.ts'

/** A release as a commit has it. People may have changed its version or its notes since it was proposed. */
export interface WrittenRelease {
  readonly decision: Decision
  readonly proposed: { readonly version: string; readonly tag: string }
  /** Absent where there is no changelog. */
  readonly notes?: string
}

/** Those of `tags` that are still to be released, each with its package. */
export async function unreleasedIn(repository: Repository, tags: readonly string[]) {
  const history = await historyOf(repository)
  return repository.packages.flatMap((each) => {
    const { scheme, last, releases } = history.of(each)
    const versionIn = tagReader(each.tagFormat, each.name)
    const tag = tags.find((name) => scheme.isVersion(versionIn(name) ?? ''))
    const version = tag && versionIn(tag)
    if (!tag || !version || releases.some((past) => past.version === version)) return []
    return !last || scheme.compare(version, last.version) > 0 ? [{ package: each, version, tag }] : []
  })
}

/** Reads the releases that were proposed as `tags` from the repository's commit. */
export async function readWritten(repository: Repository, tags: readonly string[], problems: Problems) {
  return Promise.all(
    (await unreleasedIn(repository, tags)).map(async ({ package: each, ...proposed }): Promise<WrittenRelease> => {
      const context = { ...(await historyContext(repository, each, true, problems)), isWritten: true }
      const version = versionIn(each, proposed.version)
      const decision = decisionFor({ package: each, context: withMembersAt(context, version) }, version)
      return { decision, proposed, notes: await readNotes(decision, problems) }
    }),
  )
}

/** The manifest's version wins where a person has set another, so that the tag and the package agree. */
function versionIn({ context: { declaredVersion: declared }, scheme, releases }: Package, proposed: string): string {
  if (!declared || isPlaceholder(declared) || isSameVersion(declared, proposed) || !scheme.isVersion(declared))
    return proposed
  return releases.some(({ version }) => scheme.compare(version, declared) === 0) ? proposed : declared
}
