import { perOwner } from '../../common/batch.ts'
import type { GitHubApi } from '../api.ts'
import { unlessMissing } from '../error.ts'

export const RELEASES = '/repos/{owner}/{repo}/releases'

interface Listed {
  id: number
  tag_name: string
}

/** The tag of each release that this run has seen, by its id. */
const seenThrough = perOwner<GitHubApi, Map<number, string>>(() => new Map())

/**
 * A tag's releases as they are now. Drafts are found only in the list, which is read whole once a run. GitHub puts a
 * new draft first, so a later look ends at the first page with a release that is known.
 */
export async function releasesOf<T extends Listed>(api: GitHubApi, tag: string): Promise<T[]> {
  const seen = seenThrough(api)
  const look = { isCutShort: false }
  const listed = await api.list<T>(
    `GET ${RELEASES}`,
    {},
    (page) => (look.isCutShort = page.some(({ id }) => seen.has(id))),
  )
  const fresh = new Set(listed.map(({ id }) => id))
  const further = look.isCutShort ? [...seen].filter(([id, its]) => its === tag && !fresh.has(id)) : []
  for (const [id] of further) {
    const release = await api.request<T>(`GET ${RELEASES}/{release_id}`, { release_id: id }).catch(unlessMissing)
    if (release) listed.push(release)
    else seen.delete(id)
  }
  for (const { id, tag_name } of listed) seen.set(id, tag_name)
  return listed.filter(({ tag_name }) => tag_name === tag)
}
