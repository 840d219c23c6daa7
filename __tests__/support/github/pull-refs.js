// The git side of pull requests.
import { git, tempDir } from '../sandbox.js'
import { now } from './replies.js'

/** Opens a pull request from a pushed branch. With `fork`, it is reported as coming from another repository. */
export async function openPullRequest(github, { base = github.defaultBranch, title = 'A change', ...given }) {
  const pull = {
    id: github.nextId(),
    number: github.pulls.length + 1,
    state: 'open',
    author: 'contributor',
    body: null,
    draft: false,
    fork: false,
    created_at: now(),
    closed_at: null,
    merged_at: null,
    commits: [],
    base,
    title,
    ...given,
  }
  github.pulls.push(pull)
  await syncPull(github, pull)
  if (!pull.headSha) throw new Error(`Push ${pull.head} and ${base} before opening a pull request.`)
  return pull
}

/** Brings refs/pull/N/head and refs/pull/N/merge up to date with the branches. */
export async function syncPulls(github) {
  for (const pull of github.pulls) if (pull.state === 'open') await syncPull(github, pull)
}

async function syncPull(github, pull) {
  const [headSha, baseSha] = await Promise.all(
    [pull.head, pull.base].map((name) => github.resolve(`refs/heads/${name}`)),
  )
  if (!headSha || !baseSha) return void Object.assign(pull, { state: 'closed', closed_at: now() })
  if (headSha === pull.headSha && baseSha === pull.baseSha) return
  const tree = await github.git('merge-tree', '--write-tree', baseSha, headSha).catch((error) => {
    // 1 is a conflict, for which GitHub makes no merge commit.
    if (error.code !== 1) throw error
  })
  const message = `Merge ${headSha} into ${baseSha}`
  const mergeSha = tree ? await github.git('commit-tree', '-p', baseSha, '-p', headSha, '-m', message, tree) : null
  const ref = `refs/pull/${pull.number}`
  const input = `update ${ref}/head ${headSha}\n${mergeSha ? `update ${ref}/merge ${mergeSha}` : `delete ${ref}/merge`}\n`
  await git(github.remoteDir, ['update-ref', '--stdin'], { input })
  const commits = (await github.git('rev-list', `${baseSha}..${headSha}`)).split('\n').filter(Boolean)
  Object.assign(pull, { headSha, baseSha, mergeSha, commits })
}

/** Presses the merge button, with `merge`, `squash` or `rebase`. Resolves to the base branch's new tip. */
export async function mergePullRequest(github, pull, method = 'merge') {
  await syncPull(github, pull)
  const { number, title, head, base, headSha, baseSha, mergeSha } = pull
  if (pull.state !== 'open' || !mergeSha) throw new Error(`Pull request #${number} cannot be merged.`)
  const commit = (message, ...parents) =>
    github.git('commit-tree', ...parents.flatMap((sha) => ['-p', sha]), '-m', message, `${mergeSha}^{tree}`)
  const sha = await {
    merge: () => commit(`Merge pull request #${number} from ${github.owner}/${head}\n\n${title}`, baseSha, headSha),
    squash: () => commit(`${title} (#${number})`, baseSha),
    rebase: () => rebase(github, pull),
  }[method]()
  await github.git('update-ref', `refs/heads/${base}`, sha, baseSha)
  await github.git('update-ref', '-d', `refs/pull/${number}/merge`)
  const commits = (await github.git('rev-list', `${baseSha}..${sha}`)).split('\n')
  Object.assign(pull, { state: 'closed', closed_at: now(), merged_at: now(), mergeSha: sha, commits })
  return sha
}

async function rebase(github, { headSha, baseSha }) {
  const dir = tempDir('rebase')
  await github.git('worktree', 'add', '--detach', dir, headSha)
  // GitHub always makes new commits, with itself as their committer.
  await git(dir, ['rebase', '--force-rebase', baseSha], { env: { GIT_COMMITTER_NAME: 'GitHub' } })
  const sha = await git(dir, ['rev-parse', 'HEAD'])
  await github.git('worktree', 'remove', '--force', dir)
  return sha
}
