import { error, fail, ProblemError } from '../../common/problem.ts'
import { isRefName } from '../../git/refs.ts'
import type { HistoryContext } from '../../api/context.ts'
import { lineOf } from '../../api/line.ts'
import { readOptions } from '../../api/options.ts'
import type { Description, Pending } from '../../api/plugin.ts'
import { isOnLine, maintenanceLine } from '../../version/line.ts'
import type { NextVersion, Scheme } from '../../version/scheme.ts'
import { formatTag } from '../../version/tag-format.ts'
import { requireUpToDate } from './branch.ts'
import { doubtsAboutLast } from './doubts.ts'
import type { Intent } from './intent.ts'
import type { Project } from '../project.ts'
import type { KnownRefs } from '../tags.ts'

export interface ChosenVersion extends NextVersion {
  tag: string
  prerelease: boolean
}

interface Grounds {
  intent: Intent
  pending: Pending
  tagFormat: string
  refs: KnownRefs
}

export async function chooseVersion(
  project: Project,
  context: HistoryContext,
  grounds: Grounds,
): Promise<ChosenVersion> {
  const { scheme, last, releases } = context.history
  project.problems.push(...doubtsAboutLast(project, context.history, grounds))
  const { version, reasons } = await propose(project, context, grounds)
  if (!scheme.isVersion(version)) {
    fail(
      'bad-option',
      `"${version}" is not a ${scheme.name} version.`,
      `Write it like ${scheme.example}, or set scheme.`,
    )
  }
  // A channel in the config is the project's habit, which release-as overrides. One given for this run is a wish.
  const { channel } = readOptions(project.request.options)
  if (channel && !scheme.isPrerelease(version)) {
    const message = `${version} is a stable version, but channel asks for a prerelease on ${channel}.`
    fail('bad-option', message, 'Name the prerelease in full, or leave out channel.')
  }
  checkLine(version, context)
  const tag = formatTag(grounds.tagFormat, version, context.name)
  if (!isRefName(tag)) fail('bad-option', `git does not allow the tag name "${tag}".`, 'Change tag-format.')

  const existing = releases.find((release) => scheme.compare(release.version, version) === 0)?.tag
  if (existing ?? grounds.refs.tags.has(tag)) {
    const help = 'Merge the branch that has it, or choose another version with bump or release-as.'
    const isHere = existing !== undefined && last && scheme.compare(version, last.version) <= 0
    if (!isHere) await requireUpToDate(project, grounds.refs.onRemote)
    fail(
      'tag-exists',
      `The tag ${existing ?? tag} already exists.`,
      isHere ? `Choose a version above ${last.version}.` : help,
    )
  }
  if (last && scheme.compare(version, last.version) < 0) {
    const message = `${version} is not higher than the last release, ${last.version}.`
    fail('version-not-higher', message, `Choose a version above ${last.version}.`)
  }
  const prerelease = wantsTrial(project, scheme) || scheme.isPrerelease(version)
  return { version, tag, prerelease, reasons: [...grounds.intent.reasons, ...reasons] }
}

export function wantsTrial({ context: { options }, description, config }: Project, scheme: Scheme): boolean {
  if (!options.trial) return false
  if (!description.isPerl && scheme.name !== 'decimal')
    fail('bad-option', 'Only a Perl project has trial releases.', 'Set channel for a prerelease.')
  if (options.mode === 'pr' && !config.root.options.trial) {
    const help = 'Put "trial = true" in the config, or use a version with an underscore.'
    fail('bad-option', 'The run that follows the merge would not know that this is a trial.', help)
  }
  return true
}

/** A version that was asked for by name. People often give its tag instead. */
export function exactVersion(text: string, { keepsV, version }: Description): string {
  const isVString = keepsV && (text === version || /^v\d+\.\d+\./.test(text))
  return isVString ? text : text.replace(/^v(?=\d)/i, '')
}

/** A package that is on another line than the branch's name stays on its own, unless it joins that one. */
function checkLine(version: string, context: HistoryContext): void {
  const { last, scheme } = context.history
  const named = maintenanceLine(context.branch ?? '')
  if (!named || isOnLine(version, named)) return
  const own = scheme.name === 'calver' ? undefined : last?.version.match(/\d+/g)?.slice(0, named.length).map(Number)
  const line = lineOf(context) ?? own
  if (line && !isOnLine(version, line))
    fail('outside-line', `${version} is outside the line ${line.join('.')}.x.`, 'Release it from another branch.')
}

async function propose(project: Project, context: HistoryContext, { intent, pending }: Grounds): Promise<NextVersion> {
  const { scheme, last } = context.history
  const { firstVersion } = project.description
  if (intent.exact !== undefined) return { version: exactVersion(intent.exact, project.description), reasons: [] }
  // The decimal scheme starts there by itself, unless it counts on from a tag on another branch.
  const isFirst = !last && (scheme.name !== 'decimal' || context.history.releases.length === 0)
  if (isFirst && firstVersion && !context.options.channel) {
    return { version: firstVersion, reasons: ['The first release takes first_version.'] }
  }
  if (!project.plugins.has('version')) {
    const help = 'Add [Git::NextVersion] or [AutoVersion] to the config, or set release-as.'
    throw new ProblemError(error('config-no-version', 'No plugin decides the version.', help))
  }

  const declared = context.declaredVersion
  const { floor = declared } = pending
  const isAhead =
    floor &&
    declared &&
    [floor, declared].every((text) => scheme.isVersion(text)) &&
    scheme.compare(declared, floor) > 0
  const declaredVersion = isAhead ? declared : floor
  const next = await project.plugins.first('version', { ...context, ...intent, declaredVersion })
  // The plugin has reported why it has no answer.
  if (!next) throw new ProblemError()
  return next
}
