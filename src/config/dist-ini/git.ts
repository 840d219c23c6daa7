import type { Flat } from './bundles.ts'
import { passOver, valueOf, withDefaults, type Reading } from './reading.ts'

const CHOOSES_FILES = ['allow_dirty', 'allow_dirty_match', 'add_files_in']

/** Dist::Zilla runs each Git section where it stands. nextcut makes one commit, one tag and one push. */
export function withOneOfEachGitStep(sections: readonly Flat[], reading: Reading): Flat[] {
  const all = (plugin: string) => sections.filter((section) => section.plugin === plugin)
  const [commit, ...laterCommits] = all('Git::Commit')
  const [, ...laterTags] = all('Git::Tag')
  const [push, ...laterPushes] = all('Git::Push')
  const [bump] = all('BumpVersionAfterRelease')
  const bumpCommit = bump && laterCommits.find((section) => sections.indexOf(section) > sections.indexOf(bump))
  const joining = laterCommits.filter((section) => section !== bumpCommit)

  if (bump && !commit) {
    const message = '[BumpVersionAfterRelease] has no effect without [Git::Commit].'
    passOver(reading, message, bump.place, 'Add [@Git], or raise the version yourself after each release.')
  }
  for (const { place } of joining) passOver(reading, 'The files of this [Git::Commit] join the first one.', place)
  const remoteOf = (section: Flat | undefined) => valueOf(section?.entries ?? [], 'push_to')
  for (const { plugin, place } of [...laterTags, ...laterPushes.filter((each) => remoteOf(each) !== remoteOf(push))])
    passOver(reading, `Only the first [${plugin}] runs.`, place)

  // A message with % codes is not taken over: there they mean the released version, and here the next one.
  const message = valueOf(bumpCommit?.entries ?? [], 'commit_msg')
  const files = joining.flatMap(({ entries }) => entries.filter(({ key }) => CHOOSES_FILES.includes(key)))
  return sections
    .filter((section) => ![...laterCommits, ...laterTags, ...laterPushes].includes(section))
    .map((section) => (section === commit ? { ...section, entries: [...section.entries, ...files] } : section))
    .map((section) => (section === bump && !message?.includes('%') ? withDefaults(section, { message }) : section))
}
