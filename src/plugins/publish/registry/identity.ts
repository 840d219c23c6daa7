// The job's identity token, which a registry exchanges for a token of its own under trusted publishing.
import type { Env } from '../../../common/env.ts'
import { fail } from '../../../common/problem.ts'
import type { StepContext } from '../../../api/steps.ts'
import { askRegistry, jsonIn } from './ask.ts'

/** The environment for a command that builds, which could otherwise get a registry's token for itself. */
export const WITHOUT_IDENTITY: Env = {
  ACTIONS_ID_TOKEN_REQUEST_URL: undefined,
  ACTIONS_ID_TOKEN_REQUEST_TOKEN: undefined,
}

/** The job has the permission id-token: write. */
export function hasIdentity(env: Env): boolean {
  return Boolean(env.ACTIONS_ID_TOKEN_REQUEST_URL && env.ACTIONS_ID_TOKEN_REQUEST_TOKEN)
}

/** A new token, already masked. A registry takes each only once. */
export async function identityToken(step: StepContext, env: Env, audience: string): Promise<string> {
  const url = new URL(env.ACTIONS_ID_TOKEN_REQUEST_URL ?? '')
  url.searchParams.set('audience', audience)
  const headers = { authorization: `Bearer ${env.ACTIONS_ID_TOKEN_REQUEST_TOKEN ?? ''}` }
  const answer = await askRegistry(step, url, { headers })
  const token = jsonIn(answer)?.value
  if (answer.status !== 200 || typeof token !== 'string' || !token) {
    const message = `GitHub gave this job no identity token: it answered ${answer.status}.`
    fail('registry-access', message, 'Give the job the permission id-token: write.')
  }
  step.mask(token)
  return token
}

/** What a registry's trusted publisher must name, as the end of a sentence. */
export function workflowToTrust({ GITHUB_REPOSITORY: repository, GITHUB_WORKFLOW_REF: ref = '' }: Env): string {
  const workflow = /([^/@]+)@/.exec(ref)?.[1]
  const settings = repository && workflow ? `${repository} and ${workflow}` : 'this workflow'
  return `${settings}, and the job's environment if it names one`
}
