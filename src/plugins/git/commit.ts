import { posix } from 'node:path'
import { saysOnlyRelease, subjectOf } from '../../changes/commits/housekeeping.ts'
import { isConventional } from '../../changes/commits/message.ts'
import type { PlanContext } from '../../api/context.ts'
import { definePlugin, type CommitSpec } from '../../api/plugin.ts'
import { allowDirtySettings, allowedDirty } from './allow-dirty.ts'
import { imitateLastCommit, LOOK_BACK } from './imitate-commit.ts'
import { CODES, expandMessage } from './message-codes.ts'

/** So many commits show how a project words them. */
const TELLING = 10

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
  const listing = imitateTagList(context, tags)
  if (listing) return { message: listing }
  const list = tags.map((tag) => `- ${tag}`).join('\n')
  // Only a subject such as "Version Packages", which names no package and no version, is true of several.
  const subject = subjectOf(imitated?.message ?? '')
  if (imitated && !/\d/.test(subject) && saysOnlyRelease(subject, ''))
    return { ...imitated, message: `${subject}\n\n${list}` }
  const lead = (await avoidsPrefixes(context)) ? 'Release' : 'chore(release):'
  return { message: `${lead} ${tags.length > 3 ? `${tags.length} packages\n\n${list}` : tags.join(', ')}` }
}

/** After a subject that lists its tags, such as `release: core@1.2.3 cli@2.0.0`. */
function imitateTagList({ history: { last, lastCommit } }: PlanContext, tags: readonly string[]): string | undefined {
  const [, lead = '', list = ''] =
    /^(\D+ )(\S*\d\.\d.*)$/.exec(subjectOf(lastCommit?.message ?? '').slice(0, 500)) ?? []
  const separator = /,? /.exec(list)?.[0]
  const named = separator === undefined ? [] : list.split(separator)
  const isList = named.includes(last?.tag ?? '') && named.every((tag) => /^\S*\d\.\d\S*$/.test(tag))
  return isList && saysOnlyRelease(lead, '') ? lead + tags.join(separator) : undefined
}

async function avoidsPrefixes({ history }: PlanContext): Promise<boolean> {
  if (!history.last || history.changes.filter(isConventional).length * 2 > history.changes.length) return false
  const { commits, changes } = await history.released(LOOK_BACK)
  const hasUsedIt = commits.some(({ message }) => message.startsWith('chore(release)'))
  return !hasUsedIt && changes.length >= TELLING && changes.filter(isConventional).length * 4 < changes.length
}
