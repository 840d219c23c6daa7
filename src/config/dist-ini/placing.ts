// Dist::Zilla uploads and then commits. nextcut commits first, so each step that it lacks must go to one side of that.
import { error, warning } from '../../common/problem.ts'
import { listed, suggest } from '../../common/words.ts'
import { headerOf, type DzilPlugin } from '../../ecosystems/perl/plugins/dzil/ask.ts'
import type { KeyValue } from '../source.ts'
import { readValues } from '../values.ts'
import type { Flat } from './bundles.ts'
import { EDITS_AFTER_RELEASE, FOLLOWS_RELEASE } from './known-sections.ts'
import { block, entriesOf, implied, type Reading } from './reading.ts'

/** The root keys that place a plugin's step, each a list with commas. */
export const PLACING_KEYS = { dzil_before_commit: 'edit', dzil_after_push: 'after', dzil_skip: 'skip' } as const
type Choice = (typeof PLACING_KEYS)[keyof typeof PLACING_KEYS]

/** The root key that lets the steps publish that only Dist::Zilla knows of. */
export const PUBLISH_KEY = 'dzil_publish'

export interface Member extends DzilPlugin {
  section: Flat
  choice?: Choice
  /** nextcut's own plugin of that name takes its step. */
  isOurs: boolean
  /** dist.ini or a stock bundle shows it, so its author can know what nextcut will do for it. */
  isShown: boolean
}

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

/** nextcut's own sections, and a DzilStep, a warning or a refusal for every other step of the release. */
export function placed(members: readonly Member[], root: readonly KeyValue[], reading: Reading): Flat[] {
  const isOur = (pattern: RegExp) => (each: Member) => each.isOurs && pattern.test(each.section.plugin)
  const lastToCommitOrTag = members.findLastIndex(isOur(/^Git::(Commit|Tag)$/))
  const sections: Flat[] = []
  const before = { check: [] as string[], edit: [] as string[] }
  const consent = consentIn(root, reading)
  // What is published cannot be taken back, so it must have been asked for.
  const isAsked = ({ choice, isOurs, isShown }: Member) => consent === true || choice === 'after' || (isOurs && isShown)
  const held: Member[] = []
  const unplaced: Member[] = []

  for (const [index, member] of members.entries()) {
    const { name, roles, section, choice } = member
    const isAhead = index < lastToCommitOrTag
    const isCommand = section.plugin === 'Run::AfterRelease'
    const isSecondTag = section.plugin === 'Git::Tag' && members.find(isOur(/^Git::Tag$/)) !== member
    const isTaken = member.isOurs && (member.isShown || !(isSecondTag || (isAhead && isCommand)))
    const publishes = roles.includes('Releaser') ? section.plugin !== 'FakeRelease' : isTaken && isCommand
    if (publishes && !isAsked(member)) held.push(member)
    else if (isTaken) sections.push(section)
    if (isTaken || held.includes(member)) continue

    const cpan = member.classes.some((each) => each.includes('UploadToCPAN')) ? 'true' : undefined
    const step = (at: string): Flat => ({
      ...section,
      plugin: 'DzilStep',
      name: section.name ?? section.plugin,
      bundle: section.bundle ?? 'dzil',
      entries: entriesOf({ plugin: name, at, cpan }, section.place),
    })
    if (roles.includes('BeforeRelease')) before.check.push(name)
    if (roles.includes('Releaser')) sections.push(step('publish'))
    if (!roles.includes('AfterRelease')) continue
    const point = isGitStep(member) ? undefined : (choice ?? pointOf(member, isAhead))
    if (point === 'edit') before.edit.push(name)
    else if (point !== 'after') unplaced.push(member)
    else if (isAsked(member)) sections.push(step('after'))
    else held.push(member)
  }
  const isAlone = unplaced.length === 1 && !members.some(({ choice }) => choice)
  for (const member of unplaced) refuseUnplaced(member, isAlone, reading)
  for (const [at, plugin] of Object.entries(before))
    if (plugin.length > 0) sections.push({ ...implied('DzilStep', { plugin, at }), name: `dzil ${at}` })
  if (held.length > 0 && consent === undefined) {
    const message = `The release goes without ${listed(held.map(({ name }) => `[${name}]`))}, as dist.ini does not let dzil's plugins publish.`
    const help = `Put "${PUBLISH_KEY} = 1" at its top to let them, or "${PUBLISH_KEY} = 0" to end this warning.`
    reading.problems.push(warning('section-skipped', message, help, held[0]?.section.place))
  }
  return sections
}

/** A slip must not count as a no, which would leave the upload out in silence. */
function consentIn(root: readonly KeyValue[], { problems }: Reading) {
  const entries = root.filter(({ key }) => key === PUBLISH_KEY)
  const schema = { [PUBLISH_KEY]: { type: 'boolean', description: "Let dzil's plugins publish" } } as const
  return readValues(schema, entries, { label: 'The root section', place: {} }, problems)[PUBLISH_KEY]
}

/** Before the release commit such a step would take the wrong one, and after the push it would not reach the remote. */
const isGitStep = ({ classes }: Member) => classes.some((each) => /^Git::(Commit|Tag|Push)$/.test(headerOf(each)))

/** Dist::Zilla refuses a root key that stands twice, so two lines of help cannot both be copied as they are. */
function refuseUnplaced(member: Member, isAlone: boolean, reading: Reading): void {
  const { name, section } = member
  const [message, choices] = isGitStep(member)
    ? [`nextcut makes the commit, the tag and the push itself, and cannot take the step of [${name}] as well.`, '']
    : [
        `nextcut cannot tell whether the step of [${name}] belongs before the release commit or after the push.`,
        `"dzil_before_commit = ${name}" if it edits files, "dzil_after_push = ${name}" if it publishes, or `,
      ]
  const once = isAlone ? '' : ' Write each key once, with commas between its names.'
  block(reading, message, section.place, `At the top of dist.ini put ${choices}"dzil_skip = ${name}".${once}`)
}

function pointOf({ classes, section }: Member, isAhead: boolean): Choice | undefined {
  if (!isAhead || FOLLOWS_RELEASE.includes(section.plugin)) return 'after'
  if (classes.some((each) => headerOf(each) === 'Git::NextVersion')) return 'after'
  return EDITS_AFTER_RELEASE.includes(section.plugin) ? 'edit' : undefined
}
