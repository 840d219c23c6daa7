import { fail, type Problems } from '../../common/problem.ts'
import { snapshotVersion } from '../../version/snapshot.ts'
import type { Repository } from '../survey/repository.ts'
import { atLeastAPatch, consider, type Decision } from './candidate.ts'
import { decide } from './decide.ts'
import { decisionFor, nextVersion } from './version.ts'

/** Any commit is worth a snapshot, whatever its type. It takes no tag, so what other branches have released is no obstacle. */
export function decideSnapshot(repository: Repository, name: string, problems: Problems): Promise<Decision[]> {
  return decide(repository, false, problems, {
    async consider(...given) {
      const candidate = await consider(...given)
      const { verdict, pending, context } = candidate
      if ('bump' in verdict || pending.heldBack || !context.history.hasNewCommits) return candidate
      return {
        ...candidate,
        verdict: { ...atLeastAPatch(candidate), reasons: ['It has changed since its last release.'] },
      }
    },
    async decideVersion(_, candidate, wanted) {
      const { releases, scheme } = candidate.context.history
      const rival = releases.find(({ version }) => scheme.channelOf(version) === name)
      if (rival) {
        const message = `${name} is the channel of ${rival.version}, so those who follow it would get the snapshot.`
        fail('bad-option', message, 'Give the snapshot another name.')
      }
      const next = await nextVersion(candidate, wanted, problems)
      const version = snapshotVersion(next.version, name, candidate.context.moment.instant)
      return { ...decisionFor(candidate, version, [...wanted.reasons, ...next.reasons]), prerelease: true }
    },
  })
}
