// The highest tag is the last release, unless the history and the files agree that it is not.
import type { PastRelease } from '../../../api/context.ts'
import { subjectOf } from '../../../changes/commits/housekeeping.ts'
import { error, notice, type Problem } from '../../../common/problem.ts'
import { listed } from '../../../common/words.ts'
import { isSameVersion } from '../../../ecosystems/shared/spellings.ts'
import { descendantsOf } from '../../../git/graph.ts'
import { mentionsOf } from '../../../stamp/mentions.ts'
import { compareVersions } from '../../../version/spelling.ts'
import { compareCores, isAtOrJustAfter, namesABuild } from '../../../version/steps.ts'
import { historyOf, type RepositoryHistory } from '../history/history.ts'
import { graphOf } from '../history/imported.ts'
import { deepenUntil } from '../history/reach.ts'
import { recordOf } from '../refs.ts'
import type { Package, Repository } from '../repository.ts'
import { declaredBy, manifestsOf, newestEntryOf } from './statements.ts'

export interface TagFinding {
  strays: readonly PastRelease[]
  problem: Problem
}

interface Hearing {
  repository: Repository
  each: Package
  history: RepositoryHistory
  last: PastRelease
}

export async function weighTags(repository: Repository, each: Package): Promise<TagFinding | undefined> {
  // Perl's 1.10 is lower than its 1.9, and a pattern is the user's own choice of tags.
  if (each.scheme.name === 'decimal' || each.description.tagPattern) return undefined
  const builds = await leftByBuilds(repository, each)
  if (builds) return builds
  const history = await historyOf(repository)
  const { last } = history.of(each)
  if (!last || isSameVersion(declaredBy(each) ?? '', last.version)) return undefined
  const hearing = { repository, each, history, last }
  return (await imported(hearing)) ?? (await passedBy(hearing)) ?? (await outOfStep(hearing))
}

async function leftByBuilds(repository: Repository, each: Package): Promise<TagFinding | undefined> {
  const { releases, scheme, context } = each
  const stable = releases.findIndex(({ version }) => !scheme.isPrerelease(version))
  const isMeant = (version: string) =>
    isSameVersion(declaredBy(each) ?? '', version) ||
    (context.options.channel !== undefined && scheme.channelOf(version) === context.options.channel)
  const builds = releases
    .slice(0, Math.max(0, stable))
    .filter(({ version }) => namesABuild(version) && !isMeant(version))
  if (!builds[0] || (await recordOf(repository, builds[0].tag))) return undefined
  return passedOver(builds, 'named like a build, and not like a release')
}

/** A subtree brings its own tags along. */
async function imported(hearing: Hearing): Promise<TagFinding | undefined> {
  const { each, history, last } = hearing
  if (!history.isImported(history.of(each).placeOf(last))) return undefined
  if ((await versionsStated(each)).some((version) => isSameVersion(version, last.version))) return undefined
  const reached = await reachedAmong(hearing, each.releases)
  const strays = reached.filter(({ commit }) => history.isImported(commit))
  // With no release of its own, the repository may have taken over the project's earlier history.
  const isSubtree = !each.member && history.commits.some(({ message }) => /^git-subtree-dir: /m.test(message))
  return strays.length < reached.length || isSubtree
    ? passedOver(strays, "from another repository's history")
    : undefined
}

/** A release that was made on top of a higher one, or in another form, has left that one behind. */
async function passedBy(hearing: Hearing): Promise<TagFinding | undefined> {
  const { each, last } = hearing
  const later = releasesOnTopOf(hearing)
  if (later.length === 0) return undefined

  const stated = await versionsStated(each)
  const named = stated.flatMap((version) => later.find((it) => isSameVersion(version, it.version)) ?? [])[0]
  const stable = later.filter(({ version }) => !each.scheme.isPrerelease(version))
  const successor = named ?? stable[0]
  if (!successor) return undefined
  if (!named) {
    const declared = declaredBy(each) ?? ''
    const isBorneOut = isAtOrJustAfter(declared, successor.version) && compareVersions(declared, last.version) < 0
    if (!isBorneOut && isAtOrJustAfter(declared, last.version)) return undefined
    // One lower tag alone may be the slip.
    const isSettled = isBorneOut || stable.length > 1 || each.scheme.isPrerelease(last.version)
    if (!isSettled && !(await onlyCommitNames(hearing, successor)))
      return { strays: [], problem: undecided(last, successor) }
  }

  const isRival = !each.releases.includes(successor)
  const above = each.releases.filter(({ version }) => isRival || each.scheme.compare(version, successor.version) > 0)
  const since = descendantsOf(graphOf(hearing.history.commits), successor.commit)
  const strays = (await reachedAmong(hearing, above)).filter(({ commit }) => !since.has(commit))
  return passedOver(strays, `left behind by the later ${successor.tag}`)
}

/** Highest first. A backport that was merged forward is not among them, as it does not have `last` in its history. */
function releasesOnTopOf({ each, history, last }: Hearing): PastRelease[] {
  const { isSinceLast, lastStable, placeOf, offBranch } = history.of(each)
  // The history starts at the last stable release, so a prerelease that is not in it came before that.
  const isBefore =
    lastStable && lastStable.commit !== last.commit && !history.commits.some(({ sha }) => sha === last.commit)
  // So did one that the manifest has gone back from, while the stable line went on elsewhere.
  const isGivenUp =
    offBranch?.place && last !== lastStable && compareCores(declaredBy(each) ?? last.version, last.version) < 0
  if (lastStable && (isBefore || isGivenUp)) return [lastStable]
  const isNew = ({ commit }: PastRelease) => isSinceLast(commit)
  const lower = each.releases.filter((it) => isNew(it) && compareCores(it.version, last.version) < 0)
  // A form that was in use beside this one names something else.
  const rivals = each.rivals.every(isNew) ? each.rivals : []
  if (lower.length + rivals.length === 0) return []
  const after = descendantsOf(graphOf(history.commits), placeOf(last))
  return [...lower, ...rivals].filter(({ commit }) => after.has(commit))
}

/** A newest tag that skips numbers while the files stay behind may be a slip, unless its commit names it too. */
async function outOfStep(hearing: Hearing): Promise<TagFinding | undefined> {
  const { repository, each, last } = hearing
  const { scheme, releases } = each
  const declared = declaredBy(each)
  const before = releases.find(({ version }) => scheme.compare(version, last.version) < 0)
  if (scheme.name !== 'semver' || !declared || !before || isAtOrJustAfter(last.version, before.version))
    return undefined
  if (!isAtOrJustAfter(declared, before.version) || compareCores(declared, last.version) >= 0) return undefined
  if (isSameVersion(newestEntryOf(each) ?? '', last.version)) return undefined
  if ((await recordOf(repository, last.tag)) ?? (await namedByCommits(hearing, [last]))[0]) return undefined
  const message = `${last.tag} is the highest tag, but it skips numbers after ${before.tag}, and the manifest says ${declared}.`
  const help = `If it is a mistake, set ignore-tags to ${last.tag}. If not, name the next version with release-as.`
  return { strays: [], problem: error('ambiguous-tags', message, help) }
}

async function versionsStated(each: Package): Promise<string[]> {
  const inManifests = (await manifestsOf(each, 0)).map(({ version }) => version)
  return [declaredBy(each), ...inManifests, newestEntryOf(each)].flatMap((version) => version ?? [])
}

/** Whether the commit of `successor` announces its version, and that of `last` does not. */
async function onlyCommitNames(hearing: Hearing, successor: PastRelease): Promise<boolean> {
  const [isNamed, isLastNamed] = await namedByCommits(hearing, [successor, hearing.last])
  return isNamed === true && !isLastNamed
}

async function namedByCommits({ each, history }: Hearing, releases: readonly PastRelease[]): Promise<boolean[]> {
  const commits = await history.of(each).commitsOf(releases)
  return releases.map(({ version }, at) => mentionsOf(subjectOf(commits[at]?.message ?? ''), version).length > 0)
}

async function reachedAmong({ repository }: Hearing, releases: readonly PastRelease[]): Promise<PastRelease[]> {
  const graph = await deepenUntil(repository, (some) => releases.every(({ commit }) => some.has(commit)))
  return releases.filter(({ commit }) => graph.has(commit))
}

function passedOver(strays: readonly PastRelease[], why: string): TagFinding {
  const tags = strays.map(({ tag }) => tag)
  const message = `Passed over: ${listed(tags, 'and', 3)} (${why}).`
  const help = 'To choose the version yourself, set release-as. Tags that ignore-tags names get no notice.'
  return { strays, problem: notice('stray-tag', message, help) }
}

function undecided(last: PastRelease, successor: PastRelease): Problem {
  const message = `${last.tag} is the highest tag, but ${successor.tag} came after it, and no manifest or changelog says which is the last release.`
  const help = `Set ignore-tags to the one that is wrong: ${last.tag} to go on from ${successor.version}, or ${successor.tag} to go on from ${last.version}.`
  return error('ambiguous-tags', message, help)
}
