// The repository as it was just before a release.
import type { Options } from '../../api/options.ts'
import { perOwner } from '../../common/batch.ts'
import { fail, type Problems } from '../../common/problem.ts'
import type { Checkout } from '../../git/checkout.ts'
import type { Tag } from '../../git/refs.ts'
import { isAncestor } from '../../git/log.ts'
import { tagReader } from '../../version/tag-format.ts'
import { findReleaseCommits, type ReleaseCommits } from '../survey/history/release-commits.ts'
import type { Package, Repository } from '../survey/repository.ts'
import { reopened } from '../survey/survey.ts'
import { dateOf } from './date.ts'
import { snapshotOf } from './snapshot.ts'
import type { Released, Timeline } from './timeline.ts'

/** The releases that were made together, one for each package. */
export type Together = readonly [Released, ...Released[]]

export interface Scene {
  releases: Together
  made: ReleaseCommits
  /** Opens the repository as it was. */
  open(problems: Problems): Promise<Repository>
}

/** `checkout` is the real one, whose work tree has the config. */
export async function sceneOf(today: Repository, timeline: Timeline, releases: Together, checkout: Checkout) {
  const [lead] = releases
  const { commit, turn, previous } = lead
  await timeline.include(commit)
  const tagged = new Set(timeline.releases.map((each) => each.commit))
  const moves = releases.map(({ version, previous }) => ({ version, previous: previous?.version }))
  const made =
    turn > 0
      ? { base: commit, end: commit, commits: [] }
      : await findReleaseCommits(today, { commit, moves, isTagged: (sha) => tagged.has(sha) })

  async function open(problems: Problems): Promise<Repository> {
    const { git } = checkout
    // Where releases are tagged as they are merged into another branch, only that one's history has the earlier ones.
    const isApart = previous && !(await isAncestor(git, previous.commit, made.base))
    const tip = isApart && (await isAncestor(git, previous.commit, commit)) ? commit : made.base
    const existed = timeline.before(commit, tip)
    const earlierTurns = timeline.releases.filter((each) => each.commit === commit && each.turn < turn)
    const isEarlier = (tag: Tag) => existed(tag.commit) || earlierTurns.some((each) => each.tag === tag.name)
    const tags = new Map([...today.refs.tags].filter(([, tag]) => isEarlier(tag)))

    const options = { ...today.request.options, ...(await dateOf(today, lead, made)), publish: 'none' }
    const request = { ...today.request, options: { ...options, 'release-as': undefined, channel: undefined } }
    const snapshot = await snapshotOf(checkout, made.base, request)
    const changes = { ...snapshot, request, commit: tip, isElsewhere: true, event: undefined }
    return reopened({ ...today, refs: { tags, localTags: tags } }, changes, problems)
  }
  return { releases, made, open } satisfies Scene
}

/** The package that a release was of, in the repository as it was. It may have been moved or renamed since. */
export function packageThen(past: Repository, release: Released): Package {
  return matchesIn(past)(release)
}

const matchesIn = perOwner((past: Repository) => perOwner((release: Released) => findPackage(past, release)))

function findPackage({ packages }: Repository, { package: today, tag, version }: Released): Package {
  const found =
    packages.find(({ tagFormat, name }) => tagReader(tagFormat, name)(tag) === version) ??
    packages.find(({ path }) => path === today.path) ??
    packages.find(({ name }) => name === today.name)
  if (found) return found
  const help = `If it is still missed, add [Package / ${today.name}] with its path.`
  fail('not-replayed', `${today.name} is not found as a package before ${tag}.`, help)
}

/** The repository with just these packages picked, each under more options of its own. */
export function withPicked(repository: Repository, picked: ReadonlyMap<Package, Options>): Repository {
  const changed = new Map(
    repository.packages.map((each): [Package, Package] => {
      const options = { ...each.context.options, 'release-as': undefined, ...picked.get(each) }
      const isPicked = picked.has(each)
      return [
        each,
        { ...each, isPicked, isDormant: each.isDormant && !isPicked, context: { ...each.context, options } },
      ]
    }),
  )
  const groups = repository.groups.map((group) => group.map((each) => changed.get(each) ?? each))
  return { ...repository, packages: [...changed.values()], groups }
}
