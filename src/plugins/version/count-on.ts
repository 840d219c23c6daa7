import type { VersionContext } from '../../api/context.ts'
import { lineOf } from '../../api/line.ts'
import type { NextVersion } from '../../version/scheme.ts'

/** The version that follows the last release, by the project's scheme. */
export function countOn(context: VersionContext): NextVersion {
  const { history } = context
  return history.scheme.next({
    last: history.last?.version,
    lastStable: history.lastStable?.version,
    taken: history.releases.map((release) => release.version),
    bump: context.bump,
    explicit: context.isBumpExplicit,
    belowOne: context.belowOne,
    channel: context.options.channel,
    declared: context.declaredVersion,
    line: lineOf(context),
    moment: context.moment,
  })
}
