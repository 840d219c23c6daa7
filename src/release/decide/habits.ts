// What the past releases say about the next one, where the changes say too little.
import { warning, type Problem } from '../../common/problem.ts'
import { readVersion } from '../../version/spelling.ts'
import { compareCores } from '../../version/steps.ts'
import type { PackageHistory } from '../survey/history/history.ts'
import { recordOf } from '../survey/refs.ts'
import type { Repository } from '../survey/repository.ts'
import type { Candidate } from './candidate.ts'

/** So many releases in a row make a habit. */
const USUAL = 4

/** Why a release from this branch is a minor, where its changes call for no more than a patch. */
export function whyAMinor(history: PackageHistory, declared: string | undefined, isUnsized: boolean) {
  const { scheme, releases, last, lastStable, offBranch } = history
  if (scheme.name !== 'semver' || !last || last !== lastStable) return undefined
  if (declared !== undefined && compareCores(declared, last.version) > 0) return undefined
  if (offBranch?.isPatchedApart)
    return `Patches are released from other branches, so this one follows ${last.tag} with a minor.`
  const recent = releases.slice(releases.indexOf(last)).filter(({ version }) => !scheme.isPrerelease(version))
  const isPatch = ({ version }: { version: string }) => readVersion(version)?.core.slice(2).some(Boolean)
  const isUsual = isUnsized && recent.length > USUAL && !recent.slice(0, USUAL).some(isPatch)
  return isUsual ? `None of the last ${USUAL} releases was a patch, so this is a minor.` : undefined
}

/** Warns where a run with no channel would end a series of prereleases that may be meant to go on. */
export async function checkPromotion(repository: Repository, { context }: Candidate, version: string) {
  const { scheme, releases, last, lastStable } = context.history
  if (scheme.name === 'decimal' || scheme.isPrerelease(version)) return []
  const { declaredVersion: declared = '' } = context
  const isPlanned =
    /\d[.-]?(?:alpha|beta|rc|a|b)[.-]?[1-9]\d*$/i.test(declared) && compareCores(declared, version) === 0
  const isPromoted = last !== undefined && last !== lastStable
  const prerelease = isPromoted ? last.version : isPlanned ? declared : undefined
  if (prerelease === undefined || (last && (await recordOf(repository, last.tag)))) return []

  const channel = scheme.channelOf(prerelease)
  const ledToStable = releases.some(
    ({ version: stable }, at) => !scheme.isPrerelease(stable) && endsOn(stable, releases[at + 1]?.version),
  )
  function endsOn(stable: string, before = '') {
    return scheme.isPrerelease(before) && compareCores(before, stable) === 0 && scheme.channelOf(before) === channel
  }
  if (isPromoted && (channel === 'rc' || ledToStable)) return []
  const message = isPromoted
    ? `${version} would be a stable release, straight after ${last.tag}.`
    : `${version} would be a stable release, though the manifest says ${declared}.`
  const help = `For a prerelease, set ${channel && isPromoted ? `channel to ${channel}` : 'release-as to its version'}. If it is meant, set release-as to ${version}.`
  return [warning('leaves-prerelease', message, help)] satisfies Problem[]
}
