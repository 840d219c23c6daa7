// A version that the files have long called released was released, though nobody tagged it.
import type { HistoryContext, PastRelease } from '../../../api/context.ts'
import { startsDevelopment, subjectOf } from '../../../changes/commits/housekeeping.ts'
import { error, warning, type Problem } from '../../../common/problem.ts'
import { escapeRegExp } from '../../../common/words.ts'
import { isSameVersion } from '../../../ecosystems/shared/spellings.ts'
import { items } from '../../../git/git.ts'
import { sourcesOf } from '../../../plugins/stamp/own-files.ts'
import { findMain } from '../../../stamp/main-manifest.ts'
import { withoutV } from '../../../version/spelling.ts'
import { compareCores, isAtOrJustAfter } from '../../../version/steps.ts'
import { formatTag } from '../../../version/tag-format.ts'
import { readProposal } from '../../state/proposal.ts'
import { countedTags, countsTag } from '../counted-tags.ts'
import { historyOf } from '../history/history.ts'
import { readCommits } from '../history/past-releases.ts'
import { recordOf } from '../refs.ts'
import type { Package, Repository } from '../repository.ts'
import { changelogOf, declaredBy } from './statements.ts'

/** No one takes a month between readying a release and tagging it. */
const LONG = 30 * 86_400_000
/** Nor so many releases of other packages. */
const OFTEN = 4

export async function untaggedRelease(
  repository: Repository,
  each: Package,
): Promise<{ release: PastRelease; problem: Problem } | undefined> {
  const { scheme, releases, description } = each
  const declared = declaredBy(each)
  const isUntagged = (version: string) =>
    scheme.isVersion(version) &&
    !scheme.isPrerelease(version) &&
    releases.every((it) => scheme.compare(it.version, version) < 0)
  if (!declared || description.version || scheme.name !== 'semver') return undefined
  const changelog = changelogOf(each)
  const entries = changelog?.ownReleases.filter(({ version }) => isUntagged(version)) ?? []
  const [highest] = releases
  const skips = highest !== undefined && isUntagged(declared) && !isAtOrJustAfter(declared, highest.version)
  // One entry and no tag at all is a first release that waits.
  const isFirst = !highest && entries.every(({ version }) => compareCores(version, declared) >= 0)
  // With no changelog to ask, only the releases of other packages can tell.
  const isBare = !changelog && each.member !== undefined && highest !== undefined && isUntagged(declared)
  if (isFirst || (entries.length === 0 && !skips && !isBare)) return undefined
  if (highest && (await recordOf(repository, highest.tag))) return undefined

  const history = (await historyOf(repository)).of(each)
  const since = history.last && history.placeOf(history.last)
  const { main } = await findMain(sourcesOf(each.context).detected)
  const manifest = main && repository.tree.locate(each.path, main.fields[0]?.path ?? main.path)
  const written = entries.map(({ version }) => version)
  // The changelog may have been given up too.
  const isPastEntries = isUntagged(declared) && !isAtOrJustAfter(declared, written[0] ?? '')
  const versions = isPastEntries ? [declared, ...written] : written
  for (const version of manifest ? versions.slice(0, 2) : []) {
    const commit = await commitThatSet(repository, manifest ?? '', version, since)
    if (!commit) continue
    const release = { version, commit, tag: formatTag(each.tagFormat, version, each.name) }
    if (!countsTag(repository, each.context.options)(release.tag)) return undefined
    const [made, head] = await readCommits(repository, [commit, repository.commit])
    if (!made || !head || readProposal(made.message)) return undefined
    const notes = entries.find((it) => isSameVersion(it.version, version))?.notes
    const then = changelog && notes && (await history.readAtLastRelease(changelog.path, release))
    const isFinished =
      notes === undefined
        ? !startsDevelopment(subjectOf(made.message))
        : Boolean(then && withoutSpace(then).includes(withoutSpace(notes)))
    const isOld = head.date.getTime() - made.date.getTime() > LONG || history.isPassedBy(commit, skips ? 1 : OFTEN)
    if (compareCores(declared, version) > 0 || (isFinished && isOld))
      return { release, problem: inOtherForm(repository, each, version) ?? noTagFor(release, made.date) }
  }
  return undefined
}

/** A version that is set by hand is released as it stands, but one that has stood for long may be on CPAN already. */
export async function checkStatedVersion(repository: Repository, context: HistoryContext, version: string) {
  const { history, moment, metadata, options, path } = context
  const { scheme, last } = history
  const [upload] = context.sectionsOf('UploadToCPAN')
  if (!upload || options['release-as']) return []
  // Many projects set the next version as soon as they have tagged the last.
  const next = last && scheme.next({ last: last.version, taken: [], bump: 'patch', explicit: true, moment }).version
  if (next && scheme.compare(next, version) === 0) return []
  const files = [upload.place.file, metadata.mainModule && repository.tree.locate(path, metadata.mainModule)]
  for (const file of files) {
    const commit = file && (await commitThatSet(repository, file, withoutV(version), last?.commit))
    const [made] = commit ? await readCommits(repository, [commit]) : []
    if (!made || moment.instant.getTime() - made.date.getTime() <= LONG) continue
    const message = `CPAN may have ${version} already: it was set on ${dayOf(made.date)}, and no tag tells whether it was released.`
    const help = `If it was, raise the version. If not, release-as ${version} ends this warning.`
    return [warning('already-published', message, help, { file })]
  }
  return []
}

const dayOf = (date: Date) => date.toISOString().slice(0, 10)

const withoutSpace = (text: string) => text.replace(/\s+/g, '')

/** The first commit since `since` in which the manifest has the version, with no suffix. */
async function commitThatSet({ checkout, commit }: Repository, path: string, version: string, since?: string) {
  const line = `-G(([Vv]ersion|VERSION)[^0-9]{0,20}|^v?)${escapeRegExp(version)}([^-.+0-9a-zA-Z]|$)`
  const range = [commit, ...(since ? [`^${since}`] : [])]
  const flags = ['--first-parent', '--format=%H', '--no-patch', '--no-show-signature', '--no-textconv']
  return items(await checkout.git.text(['log', ...flags, line, ...range, '--', `:(top,literal)${path}`])).at(-1)
}

/** In a monorepo, such a tag may be another package's. */
function inOtherForm(repository: Repository, { member, tagFormat }: Package, version: string): Problem | undefined {
  const isIts = (tag: string) => tag.endsWith(version) && !/\d\.?$/.test(tag.slice(0, -version.length))
  const tag = member ? undefined : [...countedTags(repository).keys()].find(isIts)
  if (tag === undefined) return undefined
  const message = `The files name ${version} as released, and its tag, ${tag}, is not in the format ${tagFormat}.`
  return error(
    'ambiguous-tags',
    message,
    `Set tag-format to ${tag.slice(0, -version.length)}%v, or ignore-tags to ${tag}.`,
  )
}

function noTagFor({ version, tag, commit }: PastRelease, date: Date): Problem {
  const message = `${version} counts as released, though it has no tag: the files named it on ${dayOf(date)}.`
  const help = `If it was released, run git tag ${tag} ${commit.slice(0, 10)}, and push that. If not, set ignore-tags to ${tag}.`
  return warning('untagged-release', message, help)
}
