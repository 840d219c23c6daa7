import { isWrittenAlike } from '../../changelog/titles.ts'
import { error } from '../../common/problem.ts'
import { definePlugin } from '../../api/plugin.ts'
import { livingChangelog } from './living.ts'
import { changelogFor } from './unreleased.ts'

export default definePlugin({
  name: 'CheckChangesHasContent',
  summary: 'Refuses a release that has no hand-written notes in the changelog.',
  settings: {
    changelog: { type: 'string', description: 'As the changelog option' },
    trial_token: { type: 'string', description: "Accepted for Dist::Zilla's sake; it has no effect" },
  },

  async check(context, settings) {
    const { version, prerelease, history, files } = context
    // NextRelease has moved the notes by now, and may have added the commits'.
    const asWritten = { ...files, read: (path: string) => files.read(path, 'unedited') }
    const found = await livingChangelog({ ...context, files: asWritten }, settings.changelog)
    if (!found) {
      const help = 'Create CHANGELOG.md with a line <<$NEXT>>, and write the notes under it.'
      return { problems: [error('no-notes', `There is no changelog to hold the notes for ${version}.`, help)] }
    }

    const { notes, ownReleases, marker, path } = await changelogFor(found, context)
    const versions = [version, ...(prerelease ? [] : history.prereleases.map((release) => release.version))]
    const isOurs = (entry: { version: string }) => versions.some((it) => isWrittenAlike(it, entry.version))
    if (notes || context.pendingNotes || ownReleases.some((entry) => isOurs(entry) && entry.notes)) return undefined

    const help = marker
      ? 'Write them under the marker.'
      : 'Add a line <<$NEXT>> above the newest entry, and write them under it.'
    const place = { file: path, ...(marker && { line: marker.start + 1 }) }
    return { problems: [error('no-notes', `${path} has no hand-written notes for ${version}.`, help, place)] }
  },
})
