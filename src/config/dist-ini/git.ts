import type { Flat } from './bundles.ts'
import { entriesOf, passOver, valueOf, withDefaults, without, type Reading } from './reading.ts'

const CHOOSES_FILES = ['allow_dirty', 'allow_dirty_match', 'add_files_in']

/** Dist::Zilla runs each Git section where it stands. nextcut makes one commit, one tag and one push. */
export function withOneOfEachGitStep(sections: readonly Flat[], reading: Reading): Flat[] {
  const all = (plugin: string) => sections.filter((section) => section.plugin === plugin)
  const isAbove = (one: Flat, other: Flat) => sections.indexOf(one) < sections.indexOf(other)
  const [commit, ...laterCommits] = all('Git::Commit')
  const [, ...laterTags] = all('Git::Tag')
  const [push, ...laterPushes] = all('Git::Push')
  const [bump] = all('BumpVersionAfterRelease')
  const bumpCommit = bump && laterCommits.find((section) => isAbove(bump, section))
  const joining = laterCommits.filter((section) => section !== bumpCommit)

  if (bump && !commit) {
    const message = '[BumpVersionAfterRelease] has no effect without [Git::Commit].'
    passOver(reading, message, bump.place, 'Add [@Git], or raise the version yourself after each release.')
  }
  for (const { place } of joining) passOver(reading, 'The files of this [Git::Commit] join the first one.', place)
  for (const { place } of laterTags) passOver(reading, 'Only the first [Git::Tag] runs.', place)
  for (const { place } of all('Run::AfterRelease').filter((each) => commit && isAbove(each, commit))) {
    const message = '[Run::AfterRelease] runs after the push, so no commit takes in what it changes.'
    const forEdits = reading.isBuiltByDzil ? 'name it in dzil_before_commit' : 'make it a [Run::BeforeRelease]'
    passOver(reading, message, place, `If it edits files, ${forEdits}. If not, move it below [Git::Commit].`)
  }

  // There %v is the released version, and here the next one. A message with other codes is not taken over.
  const message = valueOf(bumpCommit?.entries ?? [], 'commit_msg')?.replace(/%[vV]/g, '%r')
  const files = joining.flatMap(({ entries }) => entries.filter(({ key }) => CHOOSES_FILES.includes(key)))
  return sections
    .filter((section) => ![...laterCommits, ...laterTags, ...laterPushes].includes(section))
    .map((section) => (section === commit ? { ...section, entries: [...section.entries, ...files] } : section))
    .map((section) =>
      section === bump && !/%(?!r)/.test(message ?? '') ? withDefaults(section, { message }) : section,
    )
    .flatMap((section) => (section === push ? pushesFor(push, laterPushes) : section))
}

/** The release lands on the first remote, and goes to the others once it is complete. */
function pushesFor(push: Flat, later: readonly Flat[]): Flat[] {
  const { entries, place } = push
  const wanted = [push, ...later].flatMap((each) =>
    each.entries.flatMap(({ key, value }) => (key === 'push_to' ? value : [])),
  )
  const [remote = ''] = wanted[0]?.split(/\s/) ?? []
  const others = [...new Set(wanted)].filter((each) => each && each !== remote)
  return [
    { ...push, entries: [...without(entries, 'push_to'), ...entriesOf({ push_to: remote }, place)] },
    ...(others.length > 0 ? [{ plugin: 'Git::PushAlso', entries: entriesOf({ push_to: others }, place), place }] : []),
  ]
}
