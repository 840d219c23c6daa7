import type { HistoryContext } from '../../api/context.ts'
import { lineOf } from '../../api/line.ts'
import { readOptions } from '../../api/options.ts'
import type { Description } from '../../api/plugin.ts'
import { error, fail, isError, ProblemError, Problems, warning, type Problem } from '../../common/problem.ts'
import { listed } from '../../common/words.ts'
import { conventionsOf } from '../../ecosystems/conventions.ts'
import { isRefName } from '../../git/refs.ts'
import { isOnLine, maintenanceLine } from '../../version/line.ts'
import type { NextVersion } from '../../version/scheme.ts'
import { withoutV } from '../../version/spelling.ts'
import { compareCores } from '../../version/steps.ts'
import { formatTag } from '../../version/tag-format.ts'
import { countedTags } from '../survey/counted-tags.ts'
import { attributed } from '../survey/plugins.ts'
import { behindRemote } from '../survey/refs.ts'
import type { Package, Repository } from '../survey/repository.ts'
import { checkStatedVersion } from '../survey/witnesses/untagged.ts'
import type { WantedBump } from './bump.ts'
import type { Candidate, Decision } from './candidate.ts'
import { withChangedMembers } from './changed-members.ts'
import { checkOtherTags } from './other-tags.ts'
import { checkPromotion } from './promotion.ts'
import { missingFromEntry } from './untagged-entry.ts'

/** Throws where no version can follow. */
export async function decideVersion(
  repository: Repository,
  candidate: Candidate,
  wanted: WantedBump,
  problems: Problems,
): Promise<Decision> {
  const { context } = candidate
  const { scheme, last, releases } = context.history
  const remarks = (repository.ruling?.remarks ?? []).flatMap(({ path, problem }) =>
    path === context.path ? problem : [],
  )
  const conflict = remarks.find(isError)
  // A version that is named, and above both readings, is right on either.
  const named = wanted.exact && withoutV(wanted.exact)
  if (conflict && !(named && last && scheme.compare(named, last.version) > 0)) throw new ProblemError(conflict)
  const aboutLast = [...remarks.filter((it) => !isError(it)), ...checkLastRelease(repository, candidate)]
  aboutLast.push(...(await checkOtherTags(repository, candidate)))
  problems.add(...attributed(aboutLast, candidate.package.member?.name))
  const { version, reasons } = await nextVersion(candidate, wanted, problems)
  if (!scheme.isVersion(version))
    fail(
      'bad-option',
      `"${version}" is not a ${scheme.name} version.`,
      `Write it like ${scheme.example}, or set scheme.`,
    )
  // release-as overrides a channel in the config, but contradicts one that is given for this run.
  const { channel } = readOptions(repository.request.options)
  if (channel && !scheme.isPrerelease(version)) {
    const message = `${version} is a stable version, but channel asks for a prerelease on ${channel}.`
    fail('bad-option', message, 'Name the prerelease in full, or leave out channel.')
  }
  checkLine(version, context)
  const decision = decisionFor(candidate, version, [...wanted.reasons, ...reasons])
  const { tag } = decision
  if (!isRefName(tag)) fail('bad-option', `git does not allow the tag name "${tag}".`, 'Change tag-format.')

  const existing = releases.find((release) => scheme.compare(release.version, version) === 0)?.tag
  if (existing ?? repository.refs.tags.has(tag)) {
    const message = `The tag ${existing ?? tag} already exists.`
    if (existing !== undefined && last && scheme.compare(version, last.version) <= 0)
      fail('tag-exists', message, `Choose a version above ${last.version}.`)
    // A branch that has moved on explains a tag that is taken better than the tag does.
    const help = 'Merge the branch that has it, or choose another version with bump or release-as.'
    throw new ProblemError((await behindRemote(repository)) ?? error('tag-exists', message, help))
  }
  if (last && scheme.compare(version, last.version) < 0) {
    const message = `${version} is not higher than the last release, ${last.version}.`
    fail('version-not-higher', message, `Choose a version above ${last.version}.`)
  }
  const final = releases.find((it) => !scheme.isPrerelease(it.version) && compareCores(it.version, version) === 0)
  if (final && scheme.name === 'semver' && scheme.compare(version, final.version) < 0 && wanted.exact === undefined) {
    const message = `${version} would lead up to ${final.version}, which another branch has released already.`
    fail('version-not-higher', message, `Merge the branch that has ${final.tag} back into this one, or set release-as.`)
  }
  if (wanted.exact === undefined && !wanted.isBumpExplicit)
    problems.add(...attributed(await checkPromotion(repository, candidate, version), candidate.package.member?.name))
  const { description, member } = candidate.package
  if (description.version && !description.movesVersionOn)
    problems.add(...attributed(await checkStatedVersion(repository, context, version), member?.name))
  const pending = [...decision.pending, ...(await missingFromEntry(repository, candidate, version))]
  return withChangedMembers({ ...decision, pending }, candidate.pending.ignoresCommits === true)
}

/** The release of a version that is settled. */
export function decisionFor(
  { package: each, context, pending }: Pick<Candidate, 'package' | 'context'> & Partial<Candidate>,
  version: string,
  reasons: readonly string[] = [],
): Decision {
  const tag = formatTag(each.tagFormat, version, each.name)
  const prerelease = isTrialAskedFor(each) || each.scheme.isPrerelease(version)
  return {
    package: each,
    context,
    version,
    tag,
    prerelease,
    reasons,
    replaced: pending?.replaced,
    pending: (prerelease ? pending?.changes : pending?.sinceStable) ?? [],
  }
}

function isTrialAskedFor({ context, description, scheme }: Package): boolean {
  if (context.options.trial && !conventionsOf(description).hasTrials && scheme.name !== 'decimal')
    fail('bad-option', 'Only a Perl project has trial releases.', 'Set channel for a prerelease.')
  return context.options.trial ?? false
}

/** A version that was asked for by name. People often give its tag instead. */
export function exactVersion(text: string, { keepsV, version }: Description): string {
  const isVString = keepsV && (text === version || /^v\d+\.\d+\./.test(text))
  return isVString ? text : withoutV(text)
}

/** Warns where the release that is counted on from may not be the one that the user has in mind. */
function checkLastRelease(repository: Repository, { package: each, context }: Candidate): Problem[] {
  const { remote, refs } = repository
  const { last, releases, offBranch } = context.history
  if (last && offBranch && !offBranch.place) {
    const { tag } = offBranch.release
    const message = `${last.tag} counts as the last release, because the higher ${tag} is not in this branch's history.`
    const help = `To go on from it, merge it, or set release-as. If it is another line's, set ignore-tags to it.`
    return [warning('tags-passed-over', message, help)]
  }
  if (last) {
    if (!remote || !refs.tags.has(last.tag) || !each.plugins.has('push') || refs.onRemote?.tags.has(last.tag) !== false)
      return []
    const message = `${last.tag} counts as the last release, but ${remote.name} does not have that tag.`
    return [warning('unpushed-tag', message, 'Push the tag, or delete it if it was never released.')]
  }
  const first = 'This counts as the first release'
  if (releases[0]) {
    const message = `${first}, because ${releases[0].tag} is not in this branch's history.`
    return [warning('tags-passed-over', message, 'To go on from it, merge it, or set release-as.')]
  }
  const numbered = [...countedTags(repository).keys()].filter((name) => /\d/.test(name)).toReversed()
  // In a workspace they are the other packages'.
  if (numbered.length === 0 || context.workspace) return []
  const message = `${first}, because no tag is a version in the format ${each.tagFormat}. It passes over ${listed(numbered, 'and', 3)}.`
  return [warning('tags-passed-over', message, 'To go on from an earlier release, set tag-format or release-as.')]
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

/** The version that follows, whether or not its tag is free. */
export async function nextVersion(candidate: Candidate, wanted: WantedBump, problems: Problems): Promise<NextVersion> {
  const { context, pending } = candidate
  const { description, plugins, member, spent } = candidate.package
  const { scheme, last } = context.history
  if (wanted.exact !== undefined) return { version: exactVersion(wanted.exact, description), reasons: [] }
  const isAsCounted = !wanted.isBumpExplicit && context.options.channel === pending.channel
  if (isAsCounted && pending.counted?.bump === wanted.bump) return { version: pending.counted.version, reasons: [] }
  // The decimal scheme starts there by itself, unless it counts on from a tag on another branch.
  const isFirst = !last && (scheme.name !== 'decimal' || context.history.releases.length === 0)
  if (isFirst && description.firstVersion && !context.options.channel)
    return { version: description.firstVersion, reasons: ['The first release takes first_version.'] }
  const section = plugins.sections.find(({ plugin }) => plugin.version)
  if (!section) {
    const help = 'Add [Git::NextVersion] or [AutoVersion] to the config, or set release-as.'
    fail('config-no-version', 'No plugin decides the version.', help)
  }

  const declared = context.declaredVersion
  const { floor = declared } = pending
  const isKnown = (text?: string): text is string => text !== undefined && scheme.isVersion(text)
  const isAhead = isKnown(floor) && isKnown(declared) && scheme.compare(declared, floor) > 0
  const said = new Problems()
  const declaredVersion = isAhead ? declared : floor
  const history = { ...context.history, releases: [...context.history.releases, ...spent] }
  // A line that gets its patches on another branch gets none from this one.
  const belowOne = context.history.offBranch?.isPatchedApart ? undefined : description.commits?.belowOne
  const next = await plugins.first('version', { ...context, ...wanted, history, declaredVersion, belowOne }, said)
  if (!next && said.hasError) throw new ProblemError(...said.all)
  problems.add(...attributed(said.all, member?.name))
  if (next) return next
  fail('plugin-failed', `[${section.name}] gave no version.`, 'Make it return one, or set release-as.', section.place)
}
