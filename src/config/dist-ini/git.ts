import type { Flat } from './bundles.ts'
import { passOver, valueOf, withDefaults, type Reading } from './reading.ts'

/** Dist::Zilla runs each Git section where it stands. nextcut makes one commit, one tag and one push. */
export function withOneOfEachGitStep(sections: readonly Flat[], reading: Reading): Flat[] {
  const all = (plugin: string) => sections.filter((section) => section.plugin === plugin)
  const [commit, ...laterCommits] = all('Git::Commit')
  const [bump] = all('BumpVersionAfterRelease')
  const bumpCommit = bump && laterCommits.find((section) => sections.indexOf(section) > sections.indexOf(bump))
  if (bump && !commit) {
    const message = '[BumpVersionAfterRelease] has no effect without [Git::Commit].'
    passOver(reading, message, bump.place, 'Add [@Git], or raise the version yourself after each release.')
  }

  const extra = [...laterCommits, ...all('Git::Tag').slice(1), ...all('Git::Push').slice(1)]
  for (const { plugin, place } of extra.filter((section) => section !== bumpCommit && section.plugin !== 'Git::Push'))
    passOver(reading, `Only the first [${plugin}] runs.`, place)
  const remoteOf = ({ entries }: Flat) => valueOf(entries, 'push_to') ?? 'origin'
  const [push, ...laterPushes] = all('Git::Push')
  for (const other of laterPushes.filter((each) => push && remoteOf(each) !== remoteOf(push)))
    passOver(reading, 'Only the first [Git::Push] runs.', other.place)

  // Its codes would mean the released version, and the follow-up's mean the next one.
  const message = valueOf(bumpCommit?.entries ?? [], 'commit_msg')
  return sections
    .filter((section) => !extra.includes(section))
    .map((section) => (section === bump && !message?.includes('%') ? withDefaults(section, { message }) : section))
}
