// Warns where tags that are not counted suggest that the last release, or the form of the next tag, is the wrong one.
import { addTo } from '../../common/group.ts'
import { warning, type Problem } from '../../common/problem.ts'
import { count } from '../../common/words.ts'
import { countedTags } from '../survey/counted-tags.ts'
import { recordOf } from '../survey/refs.ts'
import type { Repository } from '../survey/repository.ts'
import type { Candidate } from './candidate.ts'

/** So many tags make a form a usual one. */
const USUAL = 3
const OF_NO_RELEASE = /nightly|snapshot|canary|build|deploy|chart|helm|docs/i

export async function checkOtherTags(repository: Repository, candidate: Candidate): Promise<Problem[]> {
  const { last } = candidate.context.history
  if (!last) return lateFirstRelease(candidate)
  const problem = candidate.package.member ? undefined : (newerTags(repository, candidate) ?? loneForm(candidate))
  return problem && !(await recordOf(repository, last.tag)) ? [problem] : []
}

function lateFirstRelease({ package: { member, isAskedFor, tagFormat }, context }: Candidate): Problem[] {
  const missed = member && !isAskedFor ? context.history.releasesMissed() : 0
  if (missed < USUAL) return []
  const message = `This counts as its first release, in the new format ${tagFormat}, though ${count(missed, 'release')} of the repository came after its first commit.`
  const help = 'If those were its releases too, set versioning = shared. If not, choose it with the package option.'
  return [warning('tags-passed-over', message, help)]
}

/** Several tags of one shape since the last release may be the real ones. */
function newerTags(repository: Repository, { package: each, context: { history } }: Candidate): Problem | undefined {
  if (each.description.tagFormat !== undefined || each.description.tagPattern) return undefined
  const known = new Set(each.releases.map(({ tag }) => tag))
  const byShape = new Map<string, string[]>()
  for (const { name, commit } of countedTags(repository).values()) {
    const isNewer = /\d/.test(name) && !known.has(name) && !OF_NO_RELEASE.test(name) && history.isSinceLast(commit)
    if (isNewer) addTo(byShape, name.replace(/\d+/g, '0'), name)
  }
  const [newer = []] = [...byShape.values()].sort((a, b) => b.length - a.length)
  if (newer.length < USUAL) return undefined
  const message = `${history.last?.tag ?? ''} counts as the last release, though ${newer.length} tags such as ${newer.at(-1) ?? ''} came after it.`
  const help = "If they are this project's releases, set tag-format. If not, name them in ignore-tags."
  return warning('tags-passed-over', message, help)
}

/** One tag in a new form may be a change of form, or a slip. */
function loneForm({ package: { rivals, tagFormat }, context }: Candidate): Problem | undefined {
  const { last, releases, scheme } = context.history
  const [rival] = rivals
  const usual = rivals[USUAL - 1]
  if (!last || !rival || !usual || scheme.compare(rival.version, last.version) >= 0) return undefined
  const before = releases.find(({ version }) => scheme.compare(version, last.version) < 0)
  if (before && scheme.compare(before.version, usual.version) >= 0) return undefined
  const message = `The new tag follows ${last.tag}, though the releases before it were tagged like ${rival.tag}.`
  return warning(
    'new-tag-form',
    message,
    `Set tag-format to ${tagFormat} or ${rival.tag.replace(rival.version, '%v')}.`,
  )
}
