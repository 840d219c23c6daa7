import { createHash } from 'node:crypto'
import { createWriteStream } from 'node:fs'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { fail } from '../../common/problem.ts'
import { inScratchFolder } from '../../common/scratch.ts'
import type { GitHubApi } from '../api.ts'
import { GitHubError, unlessMissing } from '../error.ts'
import { fileContent, sha256, type Content } from './content.ts'
import type { GitHubRelease, Watcher } from './releases.ts'

export interface RemoteAsset {
  id: number
  name: string
  label: string | null
  /** `starter` is an upload that has not ended. */
  state: string
  size: number
  digest?: string | null
}

const ASSET = '/repos/{owner}/{repo}/releases/assets/{asset_id}'
const MEGABYTE = 1_000_000

export function isWhole(asset: RemoteAsset | undefined): asset is RemoteAsset & { state: 'uploaded' } {
  return asset?.state === 'uploaded'
}

/** Reads and writes the assets of releases. */
export class Assets {
  /** Counts the writes, so that a caller can tell whether what it last read still holds. */
  changes = 0
  private readonly api: GitHubApi
  private readonly watcher: Watcher
  private readonly hashes = new Map<number, string>()

  constructor(api: GitHubApi, watcher: Watcher) {
    this.api = api
    this.watcher = watcher
  }

  of(release: GitHubRelease): Promise<RemoteAsset[]> {
    return this.api.list('GET /repos/{owner}/{repo}/releases/{release_id}/assets', { release_id: release.id })
  }

  /** Older servers and older assets have no digest, so those are downloaded. */
  async hashOf(asset: RemoteAsset): Promise<string> {
    const hash =
      digestOf(asset) ??
      this.hashes.get(asset.id) ??
      (await this.api.retrying(() => sha256({ open: () => this.download(asset) })))
    this.hashes.set(asset.id, hash)
    return hash
  }

  async holds(asset: RemoteAsset, content: Content): Promise<boolean> {
    return isWhole(asset) && asset.size === content.size && (await this.hashOf(asset)) === (await sha256(content))
  }

  async remove(asset: RemoteAsset): Promise<void> {
    this.changes++
    await this.api.request(`DELETE ${ASSET}`, { asset_id: asset.id }).catch(unlessMissing)
  }

  /** Leaves a whole asset of this name on the release. It is another run's, if that one got there first. */
  put(release: GitHubRelease, name: string, content: Content): Promise<RemoteAsset> {
    this.changes++
    let tries = 0
    return this.api.retrying(async () => {
      const left = tries++ > 0 ? named(await this.of(release), name) : undefined
      if (isWhole(left)) return left
      if (left) await this.remove(left)
      return this.upload(release, name, content)
    })
  }

  copy(asset: RemoteAsset, to: GitHubRelease): Promise<RemoteAsset> {
    return inScratchFolder(async (folder) => {
      const file = join(folder, 'asset')
      await this.api.retrying(() => pipeline(this.download(asset), createWriteStream(file)))
      const content = fileContent(file)
      if (content && (await this.holds(asset, content))) return this.put(to, asset.name, content)
      fail('github-failed', `${asset.name} was damaged on its way from a second draft.`, 'Run again.')
    })
  }

  private download(asset: RemoteAsset): AsyncIterable<Uint8Array> {
    return this.api.download(`GET ${ASSET}`, { asset_id: asset.id })
  }

  private async upload(release: GitHubRelease, name: string, content: Content): Promise<RemoteAsset> {
    const { watcher } = this
    const { size } = content
    let sentHash = ''
    async function* open() {
      const hash = createHash('sha256')
      const step = Math.max(size / 10, 5 * MEGABYTE)
      let [sent, shown] = [0, 0]
      for await (const chunk of content.open()) {
        hash.update(chunk)
        sent += chunk.length
        if (sent >= size) sentHash = hash.copy().digest('hex')
        else if (sent - shown >= step) {
          shown = sent
          watcher.progress(
            `Uploading ${name}: ${Math.floor((sent / size) * 100)}% of ${Math.round(size / MEGABYTE)} MB`,
          )
        }
        yield chunk
      }
    }

    watcher.progress(`Uploading ${name}`)
    const asset = await this.api.upload<RemoteAsset>(release.upload_url, { name, size, open })
    if (!isWhole(asset) || asset.size !== size || (digestOf(asset) ?? sentHash) !== sentHash) {
      await this.remove(asset)
      throw new GitHubError(new Error(`What it stored as ${name} is not what was sent.`))
    }
    this.hashes.set(asset.id, sentHash)
    // Should GitHub rename it after all, the label lets any later run find it.
    return named([asset], name) ?? this.api.request(`PATCH ${ASSET}`, { asset_id: asset.id, label: name })
  }
}

export function named(assets: readonly RemoteAsset[], name: string): RemoteAsset | undefined {
  const folded = name.toLowerCase()
  return assets.find((asset) => asset.name.toLowerCase() === folded) ?? assets.find(({ label }) => label === name)
}

function digestOf({ digest }: RemoteAsset): string | undefined {
  return digest?.startsWith('sha256:') ? digest.slice('sha256:'.length) : undefined
}
