import { warning, type Problem } from '../../common/problem.ts'
import { compareCores } from '../../version/steps.ts'
import { recordOf } from '../survey/refs.ts'
import type { Repository } from '../survey/repository.ts'
import type { Candidate } from './candidate.ts'

/** Warns where a run with no channel would end a series of prereleases that may be meant to go on. */
export async function checkPromotion(repository: Repository, { context }: Candidate, version: string) {
  const { scheme, releases, last, lastStable } = context.history
  if (scheme.name === 'decimal' || scheme.isPrerelease(version)) return []
  const { declaredVersion: declared = '' } = context
  const isPlanned = /\d[.-]?(?:alpha|beta|rc|a|b)[.-]?\d+$/i.test(declared) && compareCores(declared, version) === 0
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
  const isSeries = releases.filter((it) => endsOn(version, it.version)).length > 1
  if (isPromoted && !isSeries && (channel === 'rc' || ledToStable)) return []
  const message = isPromoted
    ? `${version} would be a stable release, straight after ${last.tag}.`
    : `${version} would be a stable release, though the manifest says ${declared}.`
  const help = `For a prerelease, set ${channel && isPromoted ? `channel to ${channel}` : 'release-as to its version'}. If it is meant, set release-as to ${version}.`
  return [warning('leaves-prerelease', message, help)] satisfies Problem[]
}
