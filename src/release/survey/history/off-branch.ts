// Many projects tag a release on a branch of its own, or squash or rebase the commit that they tagged.
import type { PastRelease } from '../../../api/context.ts'
import { readiesRelease, subjectOf } from '../../../changes/commits/housekeeping.ts'
import { items } from '../../../git/git.ts'
import { closure, descendantsOf, type Graph } from '../../../git/graph.ts'
import { readLog, type LoggedCommit } from '../../../git/log.ts'
import { mentionsOf } from '../../../stamp/mentions.ts'
import { maintenanceLine } from '../../../version/line.ts'
import { readVersion } from '../../../version/spelling.ts'
import { compareCores, isAtOrJustAfter } from '../../../version/steps.ts'
import { commitsAhead, isOnDefaultBranch, readTags, recordOf } from '../refs.ts'
import type { Package, Repository } from '../repository.ts'
import { declaredBy, newestEntryOf } from '../witnesses/statements.ts'

/** A stable release that HEAD does not reach, and that is higher than those that it does. */
export interface OffBranch {
  release: PastRelease
  /** The commit of this history whose work it released. Absent where nothing shows that it is this branch's. */
  place?: string
  /** Its line gets its patches on a branch of its own, so this one opens the next line. */
  isPatchedApart?: boolean
}

/** What a release has that HEAD lacks. */
interface Side {
  commits: LoggedCommit[]
  /** The newest commit that it has in common with HEAD. */
  fork?: string
}

/** How many of the highest releases are looked at. */
const RECENT = 12
/** So many commits in a row with the same subjects are a rebased copy. */
const COPIED = 5

const numbersOf = ({ version }: PastRelease) => readVersion(version)?.core ?? []
const lineOf = (release: PastRelease) => numbersOf(release).slice(0, 2).join('.')

/** `graph` is all that HEAD reaches. */
export async function offBranchRelease(
  repository: Repository,
  each: Package,
  graph: Graph,
): Promise<OffBranch | undefined> {
  const { branch } = each.context
  if (maintenanceLine(branch ?? '')) return undefined
  const stable = each.releases.filter(({ version }) => !each.scheme.isPrerelease(version))
  const own = stable.find(({ commit }) => graph.has(commit))
  const apart = stable.filter(({ commit }) => !graph.has(commit)).slice(0, RECENT)
  const sideOf = await sidesOf(repository, apart, graph)
  const sinceOwn = own && descendantsOf(graph, own.commit)

  const declared = declaredBy(each)
  const stated = [declared, newestEntryOf(each)].flatMap((version) => version ?? [])
  const isStated = ({ version }: PastRelease) => stated.some((it) => isAtOrJustAfter(it, version))
  // A branch that has had a release of its own since they parted is another line.
  const follows = (release: PastRelease) => {
    const { fork } = sideOf(release)
    return fork !== undefined && (sinceOwn?.has(fork) ?? true)
  }
  const higher = apart.filter((it) => !own || stable.indexOf(it) < stable.indexOf(own))
  const [release, ...earlier] = higher.filter((it) => isStated(it) || follows(it))
  // What nextcut released was on a branch, which has to be merged.
  if (!release || (await recordOf(repository, release.tag))) return undefined
  if ((await commitsAhead(repository)).some(({ sha }) => sha === release.commit)) return undefined

  const { commits, fork } = sideOf(release)
  const inLine = apart.filter((it) => lineOf(it) === lineOf(release))
  const hasOtherLines = apart.some((it) => !inLine.includes(it) && compareCores(it.version, release.version) < 0)
  const isUsual = inLine.length > 1 || hasOtherLines
  if (!isStated(release)) {
    // A replay is on no branch. There, a release from the very commit of the last one is a backport's rival.
    const isTrunk =
      branch === undefined ? repository.isElsewhere && fork !== own?.commit : await isOnDefaultBranch(repository)
    if (!isTrunk) return undefined
    const isFromHere = commits.every((commit) => onlyMakes(release, commit))
    const keepsComingBack = earlier.some((it) => sideOf(it).fork !== fork)
    const isAtItsLine = declared
      ? declared.startsWith(`${lineOf(release)}.`)
      : !own || numbersOf(own)[0] === numbersOf(release)[0]
    if (!isFromHere && !keepsComingBack && !(isUsual && isAtItsLine)) return { release }
  }

  const patchAt = stable.findIndex((it, at) => at >= stable.indexOf(release) && (numbersOf(it)[2] ?? 0) > 0)
  const [patch, before] = [stable[patchAt], stable[patchAt + 1]]
  const isPatchedApart =
    isUsual && patch && before && apart.includes(patch) && sideOf(patch).fork === sideOf(before).fork
  const twin = await twinOf(repository, release, sideOf(release))
  const place = twin ?? fork
  return { release, place, isPatchedApart: isPatchedApart && !twin }
}

function onlyMakes({ version }: PastRelease, { parents, message }: LoggedCommit): boolean {
  const subject = subjectOf(message)
  return parents.length > 1 || mentionsOf(subject, version).length > 0 || readiesRelease(subject)
}

async function sidesOf(repository: Repository, releases: readonly PastRelease[], graph: Graph) {
  const { checkout, commit, refs } = repository
  // This fetches those that the clone lacks.
  const read = await readTags(
    repository,
    releases.flatMap(({ tag }) => refs.tags.get(tag) ?? []),
  )
  const tips = releases.flatMap((it) => (read.has(it.tag) ? it.commit : []))
  const log = tips.length > 0 ? await readLog(checkout.git, [...tips, `^${commit}`]) : []
  const byId = new Map(log.map((it) => [it.sha, it]))
  const newestFirst = [...graph.keys()]
  return (release: PastRelease): Side => {
    const reached = closure([release.commit], (sha) => byId.get(sha)?.parents)
    return { commits: log.filter(({ sha }) => reached.has(sha)), fork: newestFirst.find((sha) => reached.has(sha)) }
  }
}

/** The commit that a squash or a rebase made of the tagged one: it has the same files, or the same run of subjects. */
async function twinOf({ checkout: { git }, commit }: Repository, release: PastRelease, { commits }: Side) {
  const [tagged] = commits
  if (!tagged) return undefined
  const format = ['--first-parent', '--format=%H %T %s', '--no-show-signature']
  const [listing, tree] = await Promise.all([
    git.text(['log', ...format, commit, `^${release.commit}`, '--']),
    git.text(['rev-parse', `${release.commit}^{tree}`]),
  ])
  const line = items(listing).map((text) => {
    const [sha, files, ...words] = text.split(' ')
    return { sha, files, subject: subjectOf(words.join(' ')) }
  })
  const subjects = new Set(commits.map(({ message }) => subjectOf(message)))
  const isCopy = (at: number) =>
    line[at]?.subject === subjectOf(tagged.message) &&
    line.slice(at, at + COPIED).every((it) => subjects.has(it.subject))
  return (line.findLast(({ files }) => files === tree.trim()) ?? line.find((_, at) => isCopy(at)))?.sha
}
