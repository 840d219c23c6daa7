import type { Problem } from '../../common/problem.ts'
import type { GitHubApi } from '../api.ts'
import { GitHubError, unlessMissing } from '../error.ts'
import { RELEASES, releasesOf } from './list.ts'

export interface GitHubRelease {
  id: number
  tag_name: string
  name: string | null
  body?: string | null
  draft: boolean
  /** A draft has it only where it has been published before. */
  published_at?: string | null
  immutable?: boolean
  html_url: string
  upload_url: string
}

export interface WantedAsset {
  name: string
  /** Absent where this machine does not have it. */
  file?: string
}

export interface WantedRelease {
  tag: string
  title: string
  body: string
  prerelease: boolean
  draft: boolean
  isLatest: boolean
  assets: readonly WantedAsset[]
  checksums: boolean
  /** The user asked for this run by name, so its files win over those in a draft. */
  isAsked: boolean
  /** This run came upon the release by itself, so it leaves one that somebody has set back to draft. */
  isRevisited: boolean
}

export interface Watcher {
  readonly signal?: AbortSignal
  progress(text: string): void
  report(problem: Problem): void
}

/** The releases of one tag: at most one that is published, and any number of drafts. */
export class Releases {
  private readonly api: GitHubApi
  private readonly wanted: WantedRelease
  private createdId?: number

  constructor(api: GitHubApi, wanted: WantedRelease) {
    this.api = api
    this.wanted = wanted
  }

  published(): Promise<GitHubRelease | undefined> {
    return this.api.request<GitHubRelease>(`GET ${RELEASES}/tags/{tag}`, { tag: this.wanted.tag }).catch(unlessMissing)
  }

  /** The one that counts comes first: the `published` one, or else the draft with the lowest id. */
  async all(published?: GitHubRelease): Promise<GitHubRelease[]> {
    const listed = await releasesOf<GitHubRelease>(this.api, this.wanted.tag)
    const byId = new Map(listed.map((each) => [each.id, each]))
    // The list can lag behind a new release.
    if (published) byId.set(published.id, published)
    if (this.createdId !== undefined && !byId.has(this.createdId)) {
      const created = await this.api
        .request<GitHubRelease>(`GET ${RELEASES}/{release_id}`, { release_id: this.createdId })
        .catch(unlessMissing)
      if (created) byId.set(created.id, created)
      else this.createdId = undefined
    }
    return [...byId.values()].sort((a, b) => Number(a.draft) - Number(b.draft) || a.id - b.id)
  }

  create(draft: boolean): Promise<GitHubRelease> {
    const { tag, title, body, prerelease, isLatest } = this.wanted
    const fields = { tag_name: tag, name: title, body, prerelease, draft, make_latest: String(isLatest && !draft) }
    let tries = 0
    return this.api.retrying(async () => {
      const [found] = tries++ > 0 ? await this.all() : []
      const release = found ?? (await this.api.request<GitHubRelease>(`POST ${RELEASES}`, fields))
      this.createdId = release.id
      return release
    })
  }

  /** A title and notes that the draft has may be a person's, so they stay. */
  publish(draft: GitHubRelease): Promise<GitHubRelease> {
    const { tag, title, body, prerelease, isLatest } = this.wanted
    return this.api.request(`PATCH ${RELEASES}/{release_id}`, {
      release_id: draft.id,
      // Without it, GitHub may make up a tag.
      tag_name: tag,
      draft: false,
      prerelease,
      make_latest: String(isLatest),
      ...(!draft.name && { name: title }),
      ...(!draft.body && { body }),
    })
  }

  async remove(draft: GitHubRelease): Promise<void> {
    await this.api.request(`DELETE ${RELEASES}/{release_id}`, { release_id: draft.id }).catch(unlessMissing)
    if (draft.id === this.createdId) this.createdId = undefined
  }

  /** Whether deleting `draft` in favour of `winner` would lose someone's words. */
  hasOwnNotes(draft: GitHubRelease, winner: GitHubRelease): boolean {
    const plain = (text?: string | null) => (text ?? '').replaceAll('\r\n', '\n').trim()
    return !['', plain(this.wanted.body), plain(winner.body)].includes(plain(draft.body))
  }
}

/** GitHub's refusal, if the token may not write releases. Generating notes changes nothing, and needs that right. */
export async function writeRefusal(api: GitHubApi, tag: string): Promise<GitHubError | undefined> {
  try {
    await api.request(`POST ${RELEASES}/generate-notes`, { tag_name: tag })
    return undefined
  } catch (thrown) {
    if (!(thrown instanceof GitHubError)) throw thrown
    return thrown.status === 401 || thrown.status === 403 ? thrown : undefined
  }
}
