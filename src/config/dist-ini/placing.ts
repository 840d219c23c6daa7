// Dist::Zilla uploads and then commits. nextcut commits first, so each step that it lacks must go to one side of that.
import { error } from '../../common/problem.ts'
import { suggest } from '../../common/words.ts'
import { headerOf, type DzilPlugin } from '../../ecosystems/perl/plugins/dzil/ask.ts'
import type { KeyValue } from '../source.ts'
import type { Flat } from './bundles.ts'
import { EDITS_AFTER_RELEASE, FOLLOWS_RELEASE } from './known-sections.ts'
import { block, entriesOf, implied, valueOf, type Reading } from './reading.ts'

/** The root keys that place a plugin's step, each a list with commas. */
export const PLACING_KEYS = { dzil_before_commit: 'edit', dzil_after_push: 'after', dzil_skip: 'skip' } as const
type Choice = (typeof PLACING_KEYS)[keyof typeof PLACING_KEYS]

export interface Member extends DzilPlugin {
  section: Flat
  choice?: Choice
  /** nextcut's own plugin of that name takes its step. */
  isOurs: boolean
}

const GIT_STEP = /^Git::(Commit|Tag|Push)$/

export function choicesIn(root: readonly KeyValue[], plugins: readonly DzilPlugin[], { problems }: Reading) {
  const choices = new Map<DzilPlugin, Choice>()
  const namesOf = ({ name, classes }: DzilPlugin) => [name, name.replace(/.*\//, ''), headerOf(classes[0])]
  for (const { key, value, place } of root.filter((entry) => Object.hasOwn(PLACING_KEYS, entry.key))) {
    for (const name of value.split(/\s*,\s*/).filter(Boolean)) {
      const exact = plugins.filter((plugin) => plugin.name === name)
      const named = exact.length > 0 ? exact : plugins.filter((plugin) => namesOf(plugin).includes(name))
      for (const plugin of named) choices.set(plugin, PLACING_KEYS[key as keyof typeof PLACING_KEYS])
      if (named.length > 0) continue
      const help = suggest(name, [...new Set(plugins.flatMap(namesOf))], 'Put commas between the names.')
      problems.push(error('config-bad-value', `${key} names ${name}, which dist.ini does not have.`, help, place))
    }
  }
  return choices
}

/** nextcut's own sections, and a DzilStep or a refusal for every other step of the release. */
export function placed(members: readonly Member[], reading: Reading): Flat[] {
  const isOur = (pattern: RegExp) => (each: Member) => each.isOurs && pattern.test(each.section.plugin)
  const lastToCommitOrTag = members.findLastIndex(isOur(/^Git::(Commit|Tag)$/))
  const sections: Flat[] = []
  const before = { check: [] as string[], edit: [] as string[] }

  for (const [index, member] of members.entries()) {
    const { name, roles, section, choice } = member
    const isAhead = index < lastToCommitOrTag
    if (member.isOurs && !isSurplus(member, members) && !(isAhead && section.plugin === 'Run::AfterRelease')) {
      sections.push(section)
      continue
    }
    const step = (at: string): Flat => ({
      ...section,
      plugin: 'DzilStep',
      name: section.name ?? section.plugin,
      bundle: section.bundle ?? 'dzil',
      entries: entriesOf({ plugin: name, at }, section.place),
    })
    if (roles.includes('BeforeRelease')) before.check.push(name)
    if (roles.includes('Releaser')) sections.push(step('publish'))
    if (!roles.includes('AfterRelease')) continue
    const point = choice ?? pointOf(member, isAhead)
    if (point === 'edit') before.edit.push(name)
    else if (point === 'after') sections.push(step('after'))
    else {
      const message = `nextcut cannot tell whether the step of [${name}] belongs before the release commit or after the push.`
      const help = `At the top of dist.ini put "dzil_before_commit = ${name}" if it edits files, "dzil_after_push = ${name}" if it publishes, or "dzil_skip = ${name}".`
      block(reading, message, section.place, help)
    }
  }
  for (const [at, plugin] of Object.entries(before))
    if (plugin.length > 0) sections.push({ ...implied('DzilStep', { plugin, at }), name: `dzil ${at}` })
  return sections
}

function pointOf({ classes, section }: Member, isAhead: boolean): Choice | undefined {
  // A commit or a tag that came after the push would never reach the remote.
  if (classes.some((each) => GIT_STEP.test(headerOf(each)))) return undefined
  if (!isAhead || FOLLOWS_RELEASE.includes(section.plugin)) return 'after'
  if (classes.some((each) => headerOf(each) === 'Git::NextVersion')) return 'after'
  return EDITS_AFTER_RELEASE.includes(section.plugin) ? 'edit' : undefined
}

/** nextcut makes one tag, and pushes to one remote. */
function isSurplus(member: Member, members: readonly Member[]): boolean {
  const { plugin, entries } = member.section
  const first = members.find(({ isOurs, section }) => isOurs && section.plugin === plugin)
  if (!first || first === member) return false
  const remoteOf = (given: readonly KeyValue[]) => valueOf(given, 'push_to') ?? 'origin'
  return plugin === 'Git::Tag' || (plugin === 'Git::Push' && remoteOf(entries) !== remoteOf(first.section.entries))
}
