import { join } from 'node:path'
import { git, tempDir } from '../sandbox.js'
import { ApiError, checkBody, created, ok } from './replies.js'
import { BOT } from './tokens.js'

export const gitDataRoutes = {
  async 'POST /git/blobs'({ github, body }) {
    checkBody(body, { content: 'string', encoding: ['utf-8', 'base64'] }, ['content'])
    const input = Buffer.from(body.content, body.encoding ?? 'utf-8')
    return created({ sha: await git(github.remoteDir, ['hash-object', '-w', '--stdin'], { input }) })
  },

  async 'POST /git/trees'({ github, body }) {
    checkBody(body, { base_tree: 'string', tree: 'object' }, ['tree'])
    const env = { GIT_INDEX_FILE: join(tempDir(), 'index') }
    const input = body.tree
      .map(({ path, mode, sha }) => `${sha ? `${mode} ${sha}` : `0 ${'0'.repeat(40)}`}\t${path}\0`)
      .join('')
    if (body.base_tree) await git(github.remoteDir, ['read-tree', body.base_tree], { env })
    await git(github.remoteDir, ['update-index', '-z', '--index-info'], { env, input })
    return created({ sha: await git(github.remoteDir, ['write-tree'], { env }) })
  },

  async 'POST /git/commits'({ github, actor, body }) {
    checkBody(body, { message: 'string', tree: 'string', parents: 'object', author: 'object', committer: 'object' }, [
      'message',
      'tree',
    ])
    const parents = (body.parents ?? []).flatMap((sha) => ['-p', sha])
    const env = { GIT_AUTHOR_NAME: actor.login, GIT_COMMITTER_NAME: 'GitHub' }
    const sha = await git(github.remoteDir, ['commit-tree', ...parents, body.tree], { env, input: body.message })
    const verified = actor.login === BOT && !body.author && !body.committer
    if (verified) (github.verifiedCommits ??= new Set()).add(sha)
    return created({ sha, verification: { verified } })
  },

  async 'POST /git/refs'({ github, body }) {
    checkBody(body, { ref: 'string', sha: 'string' }, ['ref', 'sha'])
    if (await github.resolve(body.ref)) throw new ApiError(422, 'Reference already exists')
    await github.git('update-ref', body.ref, body.sha)
    return created({ ref: body.ref, object: { sha: body.sha } })
  },

  async 'PATCH /git/refs/{ref}'({ github, params, body }) {
    checkBody(body, { sha: 'string', force: 'boolean' }, ['sha'])
    const ref = `refs/${decodeURIComponent(params.ref)}`
    const old = await github.resolve(ref)
    if (!old) throw new ApiError(422, 'Reference does not exist')
    if (!body.force && (await github.git('rev-list', '-1', `${body.sha}..${old}`)))
      throw new ApiError(422, 'Update is not a fast forward')
    await github.git('update-ref', ref, body.sha)
    return ok({ ref, object: { sha: body.sha } })
  },
}
