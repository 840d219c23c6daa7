// Files that are named after a release, such as widget-1.2.3-1.rockspec.
import type { PlanContext } from '../../api/context.ts'
import type { Deletion, Edit } from '../../common/files.ts'
import { whySetAside } from '../../ecosystems/shared/set-aside.ts'
import { replaceSpans } from '../../formats/field.ts'
import type { Source } from '../../formats/source.ts'
import { textToSearch } from '../../stamp/declarations.ts'
import { mentionsOf } from '../../stamp/mentions.ts'
import { stableReleases } from '../../stamp/models.ts'
import { isProse } from '../../stamp/wording.ts'

/** A release that is copied whole into a folder of its own is the work of a command. */
const MOST_FILES = 5

const moved = (text: string, from: string, to: string) =>
  replaceSpans(
    text,
    mentionsOf(text, from).map((span) => ({ ...span, text: to })),
  )

/** The `edits` that give this release such files, and the files that were `rewritten` for the last, and so cannot be copied. */
export async function filesNamedAfter(context: PlanContext, source: Source, isExcluded: (path: string) => boolean) {
  const { history, version, prerelease } = context
  const [last, before] = stableReleases(history)
  const outcome = { edits: [] as (Edit | Deletion)[], rewritten: [] as string[] }
  if (prerelease || !last || !before) return outcome
  const paths = source
    .list()
    .filter((path) => path.includes(last.version) && !isProse(path) && !whySetAside(path) && !isExcluded(path))
    .filter((path) => mentionsOf(textToSearch(path, source), last.version).length > 0)
    .filter((path) => mentionsOf(path, last.version).length > 0 && !source.has(moved(path, last.version, version)))
  if (paths.length === 0 || paths.length > MOST_FILES) return outcome

  // A shallow clone fetches the commit that it lacks.
  await history.commitsOf([before])
  for (const path of paths) {
    const oldPath = moved(path, last.version, before.version)
    const [old, tagged] = await Promise.all([
      history.readAtLastRelease(oldPath, before),
      history.readAtLastRelease(path, last),
    ])
    if (old === undefined || tagged === undefined) continue
    const copy = { path: moved(path, last.version, version), text: moved(source.text(path), last.version, version) }
    if (!source.has(oldPath)) outcome.edits.push(copy, { path, text: null })
    else if (moved(old, before.version, last.version) === tagged) outcome.edits.push(copy)
    else outcome.rewritten.push(path)
  }
  return outcome
}
