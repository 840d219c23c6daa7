import { error, type Problem } from '../../common/problem.ts'
import type { GitHubApi } from '../api.ts'
import { GitHubError } from '../error.ts'
import type { GitHubRepository } from '../repository.ts'
import { writeRefusal } from './releases.ts'

/** Git may push with other credentials than the token, so a push that works proves nothing here. */
export async function checkReleaseAccess(
  api: GitHubApi,
  repository: GitHubRepository,
  tag: string,
): Promise<Problem[]> {
  const name = `${repository.owner}/${repository.repo}`
  try {
    const { archived } = await api.request<{ archived?: boolean }>('GET /repos/{owner}/{repo}')
    if (archived) return [error('no-permission', `${name} is archived.`, 'Unarchive it, then run again.')]
  } catch (thrown) {
    if (thrown instanceof GitHubError) return [thrown.toProblem(`show ${name}`)]
    throw thrown
  }
  const refusal = await writeRefusal(api, tag)
  return refusal ? [refusal.toProblem(`let the token make releases in ${name}`)] : []
}
