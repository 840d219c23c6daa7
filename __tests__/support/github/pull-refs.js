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

/**
 * Presses the merge button, with `merge`, `squash` or `rebase`. A squash has the title alone, or under `keepsMessages`
 * the commits' messages too: a repository chooses. Resolves to the base branch's new tip.
 */
export async function mergePullRequest(github, pull, method = 'merge', { keepsMessages = false } = {}) {
  await syncPull(github, pull)
  const { number, title, head, base, headSha, baseSha, mergeSha } = pull
  if (pull.state !== 'open' || !mergeSha) throw new Error(`Pull request #${number} cannot be merged.`)
  const commit = (message, ...parents) => commitMerged(github, pull, message, parents)
  const sha = await {
    merge: () => commit(`Merge pull request #${number} from ${github.owner}/${head}\n\n${title}`, baseSha, headSha),
    squash: async () => commit(keepsMessages ? await squashMessage(github, pull) : `${title} (#${number})`, baseSha),
    rebase: () => rebase(github, pull),
  }[method]()
  await github.git('update-ref', `refs/heads/${base}`, sha, baseSha)
  await github.git('update-ref', '-d', `refs/pull/${number}/merge`)
  const commits = (await github.git('rev-list', `${baseSha}..${sha}`)).split('\n')
  Object.assign(pull, { state: 'closed', closed_at: now(), merged_at: now(), mergeSha: sha, commits, method })
  return sha
}

/** Presses "Update branch", with `merge` or `rebase`. Resolves to the pull request's new head. */
export async function updatePullRequest(github, pull, method = 'merge') {
  await syncPull(github, pull)
  const { number, head, base, headSha, baseSha, mergeSha } = pull
  const isBehind = (await github.git('rev-list', '-1', `${headSha}..${baseSha}`)) !== ''
  if (pull.state !== 'open' || !mergeSha || !isBehind) throw new Error(`Pull request #${number} cannot be updated.`)
  const sha = await {
    merge: () => commitMerged(github, pull, `Merge branch '${base}' into ${head}`, [headSha, baseSha]),
    rebase: () => rebase(github, pull),
  }[method]()
  await github.git('update-ref', `refs/heads/${head}`, sha, headSha)
  await syncPull(github, pull)
  return sha
}

/** Closes it unmerged. Its branch stays, and so does refs/pull/N/head. */
export async function closePullRequest(github, pull) {
  await syncPull(github, pull)
  await github.git('update-ref', '-d', `refs/pull/${pull.number}/merge`)
  Object.assign(pull, { state: 'closed', closed_at: now() })
}

/** Presses "Revert" on a merged pull request. Resolves to the pull request that this opens. */
export async function revertPullRequest(github, { number, title, head, base, method, mergeSha, commits }) {
  const branch = `revert-${number}-${head}`
  const sha = await inWorkTree(github, `refs/heads/${base}`, async (run) => {
    if (method !== 'merge') return run('revert', '--no-edit', ...commits)
    // The revert of a merge commit names no commit.
    await run('revert', '--no-commit', '--mainline=1', mergeSha)
    await run('commit', '--message', `Revert "${title}"`)
  })
  await github.git('update-ref', `refs/heads/${branch}`, sha)
  const body = `Reverts ${github.repository}#${number}`
  return openPullRequest(github, { head: branch, base, title: `Revert "${title}"`, body, author: 'maintainer' })
}

function commitMerged(github, { mergeSha }, message, parents) {
  return github.git('commit-tree', ...parents.flatMap((sha) => ['-p', sha]), '-m', message, `${mergeSha}^{tree}`)
}

/** One commit keeps its own message. Several are listed under the pull request's title. */
async function squashMessage(github, { number, title, headSha, baseSha }) {
  const log = await github.git('log', '-z', '--reverse', '--no-merges', '--format=%B', `${baseSha}..${headSha}`)
  const messages = log.split('\0').filter(Boolean)
  if (messages.length === 1) return messages[0].replace(/$/m, ` (#${number})`)
  return [`${title} (#${number})\n`, ...messages.map((message) => `* ${message}`)].join('\n')
}

/** GitHub always makes new commits, with itself as their committer. */
function rebase(github, { headSha, baseSha }) {
  return inWorkTree(github, headSha, (run) => run('rebase', '--force-rebase', baseSha))
}

/** Resolves to the commit that `work` ends on. */
async function inWorkTree(github, start, work) {
  const dir = tempDir('button')
  await github.git('worktree', 'add', '--detach', dir, start)
  try {
    await work((...args) => git(dir, args, { env: { GIT_COMMITTER_NAME: 'GitHub' } }))
    return await git(dir, ['rev-parse', 'HEAD'])
  } finally {
    await github.git('worktree', 'remove', '--force', dir)
  }
}
