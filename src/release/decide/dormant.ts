import { posix } from 'node:path'
import { notice, type Problem } from '../../common/problem.ts'
import { count } from '../../common/words.ts'
import { membersOf } from '../survey/packages/layout.ts'
import type { Repository } from '../survey/repository.ts'
import type { Candidate } from './candidate.ts'
import { OFTEN } from './passed-by.ts'

/** A line of tags is over once a year, and so many releases of the others, have gone by. */
const OVER = 10
const FIRST = /^(?:0\.0\.\d+|\d+\.\d+\.0|\d+\.\d+)(?![.\d])/
const YEAR = 365 * 86_400_000

/** Why a package is not released whatever its commits say. Undefined for one that is alive. */
export function whyDormant({ groups, packages }: Repository, candidate: Candidate): Problem | undefined {
  const { package: each, context } = candidate
  const { name, member } = each
  const help = `To release it, add [Package / ${name}] to the config.`
  if (each.isDormant) {
    const message = `${name} is private, and its version has moved on without tags, so it is not released.`
    return notice('left-alone', message, help)
  }

  const { last, lastCommit, isPassedBy, placeOf } = context.history
  const isOld = lastCommit && context.moment.instant.getTime() - lastCommit.date.getTime() > YEAR
  if (member?.path === '.' && !member.version && last && isOld && isPassedBy(placeOf(last), OVER) && !each.isAskedFor) {
    const message = `The top has no version, and has not been tagged since ${last.tag}, long before the packages' latest releases, so it is not released.`
    if (!hasFreshNotes(candidate)) return notice('left-alone', message, help)
  }

  if (!member || each.releases.length > 0 || each.isAskedFor || hasFreshNotes(candidate)) return undefined
  const isNeeded = packages
    .flatMap(membersOf)
    .some(({ needs }) => needs.some((it) => !it.isDev && it.path === member.path))
  // One that has counted on from its first version is published without tags.
  const isFirst = member.version !== undefined && FIRST.test(member.version)
  if ((isNeeded && isFirst) || groups.some((group) => group.includes(each))) return undefined
  const missed = context.history.releasesMissed()
  if (missed < (member.version ? OFTEN : 1)) return undefined
  const message = `${name} has never been tagged, and ${count(missed, 'release')} of the others went by without it, so it is not released.`
  return notice('left-alone', message, help)
}

/** A note that has stood in its changelog while the others were released asks for nothing now. */
function hasFreshNotes({ package: { path, description }, context: { history }, pending }: Candidate): boolean {
  const changelogs = description.changelogs?.map((file) => posix.join(path, file)) ?? []
  const written = history.commitsFor(true).find(({ files }) => files?.some((file) => changelogs.includes(file)))
  const isStale = written !== undefined && history.isPassedBy(written.sha, OFTEN)
  return pending.changes.some(({ isInChangelog }) => !isInChangelog || !isStale)
}
