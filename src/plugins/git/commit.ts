import { posix } from 'node:path'
import { saysOnlyRelease, subjectOf } from '../../changes/commits/housekeeping.ts'
import type { PlanContext } from '../../api/context.ts'
import { definePlugin, type CommitSpec } from '../../api/plugin.ts'
import { allowDirtySettings, allowedDirty } from './allow-dirty.ts'
import { imitateLastCommit } from './imitate-commit.ts'
import { CODES, expandMessage } from './message-codes.ts'

export default definePlugin({
  name: 'Git::Commit',
  summary: "Commits the release's edits, with a message like the last release's.",
  settings: {
    commit_msg: { type: 'string', description: `The message: ${CODES}` },
    signoff: { type: 'boolean', description: 'Add a Signed-off-by line' },
    add_files_in: { type: 'list', default: [], description: 'Folders whose new and changed files join the commit' },
    ...allowDirtySettings('whose changes join the commit'),
  },
  async commit(context, settings) {
    const { message, signoff } =
      settings.commit_msg === undefined
        ? await usualMessage(context)
        : { message: expandMessage(settings.commit_msg, context), signoff: false }
    const inFolders = settings.add_files_in.map((folder) => posix.join(folder, '**'))
    const includes = allowedDirty({ ...settings, allow_dirty: [...settings.allow_dirty, ...inFolders] })
    return { message, signoff: settings.signoff ?? signoff, includes }
  },
})

async function usualMessage(context: PlanContext): Promise<CommitSpec> {
  const tags = context.together.map(({ tag }) => tag)
  const imitated = await imitateLastCommit(context)
  if (imitated && tags.length === 1) return imitated
  const list = tags.map((tag) => `- ${tag}`).join('\n')
  // Only a subject such as "Version Packages", which names no package and no version, is true of several.
  const subject = subjectOf(imitated?.message ?? '')
  if (imitated && !/\d/.test(subject) && saysOnlyRelease(subject, ''))
    return { ...imitated, message: `${subject}\n\n${list}` }
  return { message: `chore(release): ${tags.length > 3 ? `${tags.length} packages\n\n${list}` : tags.join(', ')}` }
}
