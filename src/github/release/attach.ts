import { fail, warning, type Problem } from '../../common/problem.ts'
import { listed } from '../../common/words.ts'
import { isWhole, named, type Assets, type RemoteAsset } from './assets.ts'
import { CHECKSUMS, checksumsOf, writesChecksums } from './checksums.ts'
import { fileContent, type Content } from './content.ts'
import type { GitHubRelease, WantedRelease, Watcher } from './releases.ts'

/** One release's assets, as they were when read and as this run has changed them since. */
export class Attachments {
  private readonly assets: Assets
  private readonly release: GitHubRelease
  private readonly wanted: WantedRelease
  private present: RemoteAsset[]

  constructor(assets: Assets, release: GitHubRelease, wanted: WantedRelease, present: RemoteAsset[]) {
    this.assets = assets
    this.release = release
    this.wanted = wanted
    this.present = present
  }

  /** `settled` has the names that this run has dealt with. None is replaced twice, or two jobs would take turns. */
  async addOwn(settled: Set<string>, watcher: Watcher): Promise<void> {
    const { release, wanted } = this
    for (const { name, file } of wanted.assets) {
      const content = fileContent(file)
      const asset = named(this.present, name)
      if (!content) continue
      if (!isWhole(asset)) {
        if (!release.immutable) await this.replace(name, content)
      } else if (!(await this.assets.holds(asset, content))) {
        if (release.draft && wanted.isAsked && !settled.has(name)) await this.replace(name, content)
        else watcher.report(differs(name, release))
      }
      settled.add(name)
    }
  }

  /** Resolves to false where this release can no longer take what only `draft` has. */
  async addFrom(draft: GitHubRelease): Promise<boolean> {
    for (const asset of await this.assets.of(draft)) {
      const own = named(this.present, asset.name)
      if (!isWhole(asset) || isWhole(own)) continue
      if (this.release.immutable) return false
      await this.drop(own)
      this.present.push(await this.assets.copy(asset, this.release))
    }
    return true
  }

  async addChecksums(): Promise<void> {
    const content = await this.dueChecksums()
    if (content) await this.replace(CHECKSUMS, content)
  }

  /** What SHA256SUMS should hold, where it does not. */
  async dueChecksums(): Promise<Content | undefined> {
    if (!writesChecksums(this.wanted) || this.release.immutable) return undefined
    const content = await checksumsOf(this.assets, this.present)
    const asset = named(this.present, CHECKSUMS)
    return content && asset && (await this.assets.holds(asset, content)) ? undefined : content
  }

  has(name: string): boolean {
    return isWhole(named(this.present, name))
  }

  lacking(): string[] {
    return this.wanted.assets.map(({ name }) => name).filter((name) => !this.has(name))
  }

  /** The names under which this machine has other bytes than the release. */
  async differing(): Promise<string[]> {
    const names: string[] = []
    for (const { name, file } of this.wanted.assets) {
      const [content, asset] = [fileContent(file), named(this.present, name)]
      if (content && asset && !(await this.assets.holds(asset, content))) names.push(name)
    }
    return names
  }

  requireAll(): void {
    const { release, wanted } = this
    const { tag } = wanted
    const lacking = listed(this.lacking())
    if (lacking && release.immutable) {
      const message = `The release ${tag} is published and immutable, so it cannot take ${lacking}.`
      const help = 'Make a new release, and keep it a draft until every job has added its assets.'
      fail('immutable-release', message, help)
    }
    if (lacking) {
      const stays = release.draft ? ' It stays a draft.' : ''
      const help = `Build from the tag and run nextcut resume ${tag}, or upload by hand to ${release.html_url}.`
      fail('missing-asset', `The release ${tag} lacks ${lacking}, which this machine does not have.${stays}`, help)
    }
    const broken = listed(this.present.filter((asset) => !isWhole(asset)).map(({ name }) => name))
    if (broken && release.draft && !wanted.draft) {
      const help = `Let the job that uploads it end, or run that job again. Then run nextcut resume ${tag}.`
      fail('missing-asset', `The upload of ${broken} has not ended, so the release ${tag} stays a draft.`, help)
    }
  }

  private async replace(name: string, content: Content): Promise<void> {
    await this.drop(named(this.present, name))
    this.present.push(await this.assets.put(this.release, name, content))
  }

  private async drop(asset: RemoteAsset | undefined): Promise<void> {
    if (asset) await this.assets.remove(asset)
    this.present = this.present.filter((each) => each !== asset)
  }
}

export function differs(name: string, { draft, tag_name: tag }: GitHubRelease): Problem {
  const message = `The release ${tag} already has another ${name} than this machine's, and keeps it.`
  const help = 'An asset is replaced only in a draft, by nextcut resume or the resume input.'
  return warning('asset-differs', message, draft ? help : `${help} This is published.`)
}
