import { GitHubError, type GitHubApi } from './api.ts'

export const COMMENT_LIMIT = 65_536

interface Comment {
  id: number
  body?: string | null
  user: { login: string; type: string } | null
}

/** Makes `text` the body of our one comment that starts with `marker`, a line of hidden HTML. */
export async function keepComment(api: GitHubApi, pullNumber: number, marker: string, text: string): Promise<void> {
  const body = `${marker}\n${text}`
  const pull = { issue_number: pullNumber }
  const comments = await api.list<Comment>('GET /repos/{owner}/{repo}/issues/{issue_number}/comments', pull)
  const marked = comments.filter((comment) => comment.body?.startsWith(marker))
  const own = await findOwn(api, marked)

  if (!own) {
    await api.request('POST /repos/{owner}/{repo}/issues/{issue_number}/comments', { ...pull, body })
  } else if (own.body?.replaceAll('\r\n', '\n').trim() !== body.trim()) {
    await api.request('PATCH /repos/{owner}/{repo}/issues/comments/{comment_id}', { comment_id: own.id, body })
  }
}

/** Anyone can paste the marker, and a token that may write can edit anyone's comment. */
async function findOwn(api: GitHubApi, comments: Comment[]): Promise<Comment | undefined> {
  if (comments.length === 0) return undefined
  const login = await ownLogin(api)
  return comments.find(({ user }) => (login === undefined ? user?.type === 'Bot' : user?.login === login))
}

/** A workflow's or an app's token belongs to no user, and comments as a bot. */
async function ownLogin(api: GitHubApi): Promise<string | undefined> {
  try {
    return (await api.request<{ login: string }>('GET /user')).login
  } catch (thrown) {
    if (thrown instanceof GitHubError && thrown.status === 403) return undefined
    throw thrown
  }
}
