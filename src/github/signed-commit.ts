import { fail, ProblemError } from '../common/problem.ts'
import { GitHubError, type GitHubApi } from './api.ts'

interface RemoteCommit {
  parent: string
  parentTree: string
  /** What the tree must come to. */
  tree: string
  message: string
  /** Without `content`, the file is deleted. */
  files: readonly { path: string; mode: string; content?: Buffer }[]
}

const GIT = '/repos/{owner}/{repo}/git'

/** Has GitHub make the commit, and point `branch` at it. GitHub signs only where no author is given, and only for an App. */
export async function commitThroughApi(
  api: GitHubApi,
  commit: RemoteCommit,
  branch: string,
  exists: boolean,
): Promise<void> {
  // Objects are named by their content, so making one twice does no harm.
  const post = async (kind: string, body: Record<string, unknown>) =>
    (await api.retrying(() => api.request<{ sha: string }>(`POST ${GIT}/${kind}`, body))).sha
  try {
    const entries = []
    for (const { path, mode, content } of commit.files) {
      const sha = content ? await post('blobs', { content: content.toString('base64'), encoding: 'base64' }) : null
      entries.push({ path, mode, type: 'blob', sha })
    }
    const tree =
      entries.length > 0 ? await post('trees', { base_tree: commit.parentTree, tree: entries }) : commit.parentTree
    if (tree !== commit.tree)
      fail('github-failed', 'GitHub made another tree than the planned one.', 'Release without verified-commit.')
    const sha = await post('commits', { message: commit.message, tree, parents: [commit.parent] })
    if (exists)
      await api.request(`PATCH ${GIT}/refs/heads/${branch.split('/').map(encodeURIComponent).join('/')}`, {
        sha,
        force: true,
      })
    else await api.request(`POST ${GIT}/refs`, { ref: `refs/heads/${branch}`, sha })
  } catch (thrown) {
    throw thrown instanceof GitHubError ? new ProblemError(thrown.toProblem('make the commit')) : thrown
  }
}
