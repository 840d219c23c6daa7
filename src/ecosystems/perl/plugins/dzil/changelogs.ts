import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { ReleaseContext } from '../../../../api/context.ts'
import type { StepContext } from '../../../../api/steps.ts'
import { locateChangelog } from '../../../../plugins/changelog/locate.ts'
import { entryFor } from '../../../../plugins/changelog/marker-only.ts'

/** The changelogs that have the release's heading by now, so that dzil would turn their marker into a second one. */
export function headedChangelogs(context: ReleaseContext, { resumed }: StepContext) {
  return context.sectionsOf('NextRelease').flatMap(({ settings }) => {
    const changelog = locateChangelog(context, settings.filename as string | undefined)
    // A tag that was made without a commit lacks the heading.
    if (!changelog || (resumed && !entryFor(changelog, context.version))) return []
    const file = join(context.directory, changelog.path)
    return { path: changelog.path, file, bytes: readFileSync(file) }
  })
}
