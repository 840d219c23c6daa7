import { setTimeout as sleep } from 'node:timers/promises'
import { fail, notice, ProblemError, warning } from '../../common/problem.ts'
import type { GitHubApi } from '../api.ts'
import { GitHubError } from '../error.ts'
import { Assets } from './assets.ts'
import { Attachments, differs } from './attach.ts'
import { CHECKSUMS, writesChecksums } from './checksums.ts'
import { Releases, writeRefusal, type GitHubRelease, type WantedRelease, type Watcher } from './releases.ts'

const MOST_ROUNDS = 12
const MOST_PAUSE_IN_MS = 400

/**
 * Brings a tag's GitHub Release to the wanted state, while other runs may be doing the same. Each round reads what is
 * there and does what is missing. Only a round that found nothing to change goes on to publish.
 */
export class ReleasePublisher {
  private readonly api: GitHubApi
  private readonly wanted: WantedRelease
  private readonly watcher: Watcher
  private readonly releases: Releases
  private readonly assets: Assets
  private readonly settled = new Set<string>()

  constructor(api: GitHubApi, wanted: WantedRelease, watcher: Watcher) {
    this.api = api
    this.wanted = wanted
    this.watcher = watcher
    this.releases = new Releases(api, wanted)
    this.assets = new Assets(api, watcher)
  }

  async ensure(): Promise<GitHubRelease> {
    const { tag } = this.wanted
    let published: GitHubRelease | undefined
    for (let round = 1; round <= MOST_ROUNDS; round++) {
      try {
        const release = await this.advance(published)
        if (release) return release
      } catch (thrown) {
        if (!isRace(thrown) || round === MOST_ROUNDS) throw thrown
        await sleep(Math.random() * MOST_PAUSE_IN_MS, undefined, { signal: this.watcher.signal })
        published = await this.releases.published()
        if (thrown.isTagSpent && !published) {
          const message = `GitHub will never publish ${tag} again, because an immutable release once had that name.`
          fail('tag-spent', message, 'Release a higher version; the release-as option names one.')
        }
      }
    }
    fail('github-failed', `Other runs keep changing the release ${tag}.`, 'Run again when they have ended.')
  }

  /** The release, if it lacks nothing. Undefined where the token cannot tell. */
  async finished(): Promise<GitHubRelease | false | undefined> {
    const { wanted, releases } = this
    const published = await releases.published()
    if (!published && !wanted.draft && !wanted.isRevisited) return false
    const [release, ...others] = published ? [published] : await releases.all()
    if (!published && !wanted.draft) {
      const withdrawn = [release, ...others].find((draft) => draft?.published_at)
      if (!withdrawn) return false
      const message = `The release ${wanted.tag} was published and then set back to draft, so it is left.`
      this.watcher.report(notice('back-to-draft', message, `To publish it again, run nextcut resume ${wanted.tag}.`))
      return withdrawn
    }
    // Only a token that may write sees drafts.
    if (!release) return (await writeRefusal(this.api, wanted.tag)) ? undefined : false
    if (others.some((other) => !releases.hasOwnNotes(other, release))) return false
    if (wanted.assets.length === 0 && !(wanted.checksums && wanted.isAsked)) return release

    const attachments = await this.attachmentsOf(release)
    if (attachments.lacking().length > 0) return false
    // What people have done to a release since it was made does not make it unfinished.
    if (!wanted.isAsked)
      return release.draft && writesChecksums(wanted) && !attachments.has(CHECKSUMS) ? false : release
    const differing = await attachments.differing()
    if ((release.draft && differing.length > 0) || (await attachments.dueChecksums())) return false
    for (const name of differing) this.watcher.report(differs(name, release))
    return release
  }

  /** One round. Resolves to undefined where it changed assets, which the next round then verifies. */
  private async advance(published: GitHubRelease | undefined): Promise<GitHubRelease | undefined> {
    const { wanted, releases, assets } = this
    const [release, ...others] = await releases.all(published)
    if (!release) {
      const hasAssets = wanted.assets.length > 0
      const created = await releases.create(wanted.draft || hasAssets).catch(refusedCreation(wanted.tag))
      return created.draft || hasAssets ? undefined : created
    }

    const changesBefore = assets.changes
    const attachments = await this.attachmentsOf(release)
    await attachments.addOwn(this.settled, this.watcher)
    for (const draft of others) {
      if ((await attachments.addFrom(draft)) && !releases.hasOwnNotes(draft, release)) await releases.remove(draft)
      else {
        const message = `A second draft of ${wanted.tag} has notes or assets that the release lacks, so it stays.`
        this.watcher.report(
          warning('second-draft', message, `Take what you need from ${draft.html_url}, and delete it.`),
        )
      }
    }
    if (attachments.lacking().length === 0) await attachments.addChecksums()
    if (assets.changes > changesBefore) return undefined

    attachments.requireAll()
    return release.draft && !wanted.draft ? releases.publish(release) : release
  }

  private async attachmentsOf(release: GitHubRelease): Promise<Attachments> {
    return new Attachments(this.assets, release, this.wanted, await this.assets.of(release))
  }
}

/** Another run has made, published or deleted what this one was working on. */
function isRace(thrown: unknown): thrown is GitHubError {
  return thrown instanceof GitHubError && (thrown.status === 404 || thrown.alreadyExists || thrown.isAboutImmutability)
}

/** Here a 404 is no race: it is how GitHub refuses a token. */
function refusedCreation(tag: string) {
  return (thrown: unknown): never => {
    if (!(thrown instanceof GitHubError && thrown.status === 404)) throw thrown
    const problem = thrown.toProblem(`create the release ${tag}`)
    const workflows =
      "Where the tag's workflow files differ from the default branch's, it needs the workflow right too."
    throw new ProblemError({ ...problem, help: `${problem.help ?? ''} ${workflows}` })
  }
}
