import { randomUUID } from 'node:crypto'
import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Project } from '../project.js'
import { initRepository } from '../repositories.js'

/** Leaves a workspace as actions/checkout does. A `depth` of 0 is all history; `style` is where the token is kept. */
export async function checkOut(github, { ref, sha, token, root, temp }, options = {}) {
  const { depth = 1, persistCredentials = true, fetchTags = false, style = 'v6', sparse } = options
  const filter = options.filter ?? (sparse && 'blob:none')
  const dir = join(root, github.repo)
  mkdirSync(dir)
  const workspace = new Project({ github, remoteDir: github.remoteDir, dir })
  workspace.remoteUrl = github.htmlUrl
  await initRepository(dir, { branch: 'master', origin: workspace.remoteUrl })

  const branch = /^refs\/heads\/(.+)/.exec(ref)?.[1]
  const local = branch ? `refs/remotes/origin/${branch}` : ref.replace(/^refs\/pull\//, 'refs/remotes/pull/')
  const tags = '+refs/tags/*:refs/tags/*'
  const fetch = (...args) =>
    workspace.directGit(
      'fetch',
      '--no-tags',
      '--no-auto-gc',
      ...(filter ? [`--filter=${filter}`] : []),
      'origin',
      ...args,
    )
  if (depth === 0) await fetch('+refs/heads/*:refs/remotes/origin/*', tags)
  // The event's commit is forced onto origin/BRANCH, which hides anything pushed since.
  const source = ref.startsWith('refs/tags/') ? ref : sha
  await fetch(`+${source}:${local}`, ...(depth ? [`--depth=${depth}`] : []), ...(fetchTags ? [tags] : []))
  if (sparse) await workspace.directGit('sparse-checkout', 'set', ...sparse)
  await workspace.directGit('checkout', '--force', ...(branch ? ['-B', branch] : []), local)

  const config = ['[gc]\nauto = 0\n']
  if (persistCredentials) config.push(credentialConfig(github, token, style, { dir, temp }))
  appendFileSync(join(dir, '.git/config'), config.join(''))
  return workspace
}

function credentialConfig(github, token, style, { dir, temp }) {
  const login = Buffer.from(`x-access-token:${token}`).toString('base64')
  const header = `[http "${github.url}/"]\nextraheader = AUTHORIZATION: basic ${login}\n`
  if (style === 'v4') return header
  const slashed = (path) => path.replaceAll('\\', '/')
  const file = join(temp, `git-credentials-${randomUUID()}.config`)
  writeFileSync(file, header)
  return ['.git', '.git/worktrees/*']
    .map((gitDir) => `[includeIf "gitdir:${slashed(dir)}/${gitDir}"]\npath = "${slashed(file)}"\n`)
    .join('')
}
