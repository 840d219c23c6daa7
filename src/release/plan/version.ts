import { error, fail, ProblemError } from '../../common/problem.ts'
import { isRefName } from '../../git/refs.ts'
import type { HistoryContext } from '../../model/context.ts'
import { readOptions } from '../../model/options.ts'
import type { Pending } from '../../model/plugin.ts'
import { maintenanceLine } from '../../version/line.ts'
import type { NextVersion } from '../../version/scheme.ts'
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
  const line = maintenanceLine(context.branch ?? '') ?? []
  if (line.some((number, index) => Number.parseInt(version.split('.')[index] ?? '') !== number)) {
    fail('outside-line', `${version} is outside the line ${line.join('.')}.x.`, 'Release it from another branch.')
  }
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
  return { version, tag, prerelease: scheme.isPrerelease(version), reasons: [...grounds.intent.reasons, ...reasons] }
}

async function propose(project: Project, context: HistoryContext, { intent, pending }: Grounds): Promise<NextVersion> {
  const { scheme, last } = context.history
  const { firstVersion } = project.description
  if (intent.exact !== undefined) return { version: intent.exact.replace(/^v(?=\d)/i, ''), reasons: [] }
  if (!last && firstVersion && !context.options.channel) {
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
