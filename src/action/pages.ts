// The job summary and the pull request's comment.
import { relative, resolve, sep } from 'node:path'
import { summary } from '@actions/core'
import type { Env } from '../common/env.ts'
import { messageOf, notice, warning, type Problem } from '../common/problem.ts'
import { connect, GitHubError } from '../github/api.ts'
import { COMMENT_LIMIT, keepComment } from '../github/comments.ts'
import { repositoryFromEnv } from '../github/repository.ts'
import type { Request } from '../api/request.ts'
import type { Result } from '../api/result.ts'
import { markdownReport } from '../report/markdown.ts'
import type { RunKind } from '../report/wording.ts'

// Under the runner's 1 MiB, since masking a short secret makes the text longer.
const SUMMARY_LIMIT = 1_000_000

export async function writeSummary(result: Result, runKind: RunKind, env: Env): Promise<void> {
  if (!env.GITHUB_STEP_SUMMARY) return
  await summary.addRaw(markdownReport(result, { limit: SUMMARY_LIMIT, runKind, runUrl: runUrl(env) })).write()
}

/** The preview does not depend on its comment, so what goes wrong here is returned and fails nothing. */
export async function writeComment(result: Result, pullNumber: number, request: Request): Promise<Problem[]> {
  const { env, token, signal, reporter } = request
  const unposted = (why: string, help: string) => [
    notice('comment-refused', `The preview is in the job summary only, as ${why}.`, `${help}, or set comment: false.`),
  ]
  try {
    const repository = repositoryFromEnv(env)
    if (!repository) return unposted('the repository is not known', 'Set GITHUB_REPOSITORY')
    if (!token) return unposted('there is no token to comment with', 'Give the token input')
    const marker = markerFor(request)
    const limit = COMMENT_LIMIT - marker.length - 1
    const text = markdownReport(result, { limit, runKind: 'pull-request', runUrl: runUrl(env) })
    const api = await connect(repository, token, { signal, onWait: (wait) => reporter.progress(wait) })
    await api.retrying(() => keepComment(api, pullNumber, marker, text))
    return []
  } catch (thrown) {
    if (thrown instanceof GitHubError && (thrown.status === 403 || thrown.status === 404)) {
      const help = 'That is usual for forks and Dependabot. Otherwise give the job pull-requests: write'
      return unposted('GitHub refused the comment', help)
    }
    const message = `The preview comment could not be written: ${messageOf(thrown)}`
    return [warning('comment-failed', message, 'Read the preview in the job summary, or run the job again.')]
  }
}

/** Each project folder has a comment of its own, however its path is spelled. */
function markerFor({ cwd, options }: Request): string {
  const folder = relative(cwd, resolve(cwd, String(options['working-directory'] ?? ''))) || '.'
  return `<!-- nextcut preview: ${folder.split(sep).map(encodeURIComponent).join('/')} -->`
}

function runUrl({ GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository, GITHUB_RUN_ID: run }: Env) {
  return server && repository && run ? `${server}/${repository}/actions/runs/${run}` : undefined
}
