import { posix } from 'node:path'
import type { Env } from '../../../common/env.ts'
import { error, type Problem } from '../../../common/problem.ts'
import { readEvent } from '../../../github/event.ts'
import type { Client } from './client.ts'
import type { NpmPackage } from './package.ts'
import { checkTrustedPublishing } from './trusted-publishing.ts'

interface Intent {
  provenance: boolean
  isPublic: boolean
  /** The registry shows no such package. */
  isUnseen: boolean
  /** The package.json that is published is the project's own, and not one that a build writes. */
  isOwnManifest: boolean
}

/** Whether npm has something to publish with. Only publishing shows whether it covers this package. */
export async function checkCredentials(npm: Client, env: Env, target: NpmPackage, intent: Intent): Promise<Problem[]> {
  const hasIdToken = Boolean(env.ACTIONS_ID_TOKEN_REQUEST_URL ?? env.NPM_ID_TOKEN ?? env.SIGSTORE_ID_TOKEN)
  const { state, complaint } = await npm.login()
  const lacksLogin = state === 'none' || state === 'refused'
  const problems = []
  if (intent.provenance && !hasIdToken) {
    const help = 'Give the job the permission id-token: write, or publish without provenance.'
    problems.push(error('npm-access', 'Provenance needs an identity token, and this run has none.', help))
  } else if (intent.provenance && intent.isUnseen && !intent.isPublic) {
    const message = `npm gives provenance to a new package only where its access is set to public.`
    problems.push(error('npm-access', message, 'Set access = public under [NPM::Publish].'))
  }
  if (intent.provenance) problems.push(...checkProvenanceSource(env))
  if (hasIdToken && (intent.provenance || lacksLogin) && intent.isOwnManifest && env.GITHUB_REPOSITORY)
    problems.push(...checkRepository(target, env.GITHUB_REPOSITORY, env.GITHUB_SERVER_URL ?? 'https://github.com'))

  if (state === 'unreachable') {
    problems.push(error('npm-failed', `Could not reach ${npm.registry}. ${complaint}`, 'Check it, and run again.'))
  } else if (lacksLogin && hasIdToken) {
    problems.push(...(await checkTrustedPublishing(npm, env, target, intent.isUnseen)))
  } else if (lacksLogin) {
    const message =
      state === 'none' ? `npm has no credentials for ${npm.registry}.` : `${npm.registry} refuses npm's credentials.`
    const help = 'Run npm login, or set NPM_TOKEN. For trusted publishing, give the job the permission id-token: write.'
    problems.push(error('npm-access', message, help))
  }
  return problems
}

/** The registry would say so only after the push, when the tagged package.json can no longer be mended. */
function checkRepository({ manifest, path }: NpmPackage, repository: string, serverUrl: string): Problem[] {
  const url = typeof manifest.repository === 'string' ? manifest.repository : (manifest.repository?.url ?? '')
  const [owner, name] = url
    .replace(/(\.git)?\/?(#.*)?$/, '')
    .split(/[/:]/)
    .slice(-2)
  if (`${owner ?? ''}/${name ?? ''}` === repository || url.includes(`/${repository}/tree/`)) return []
  const file = posix.join(path, 'package.json')
  const message = `Trusted publishing and provenance need ${file} to name the repository ${repository}.`
  return [error('npm-package', message, `Set its repository.url to git+${serverUrl}/${repository}.git.`, { file })]
}

/** The registry refuses these attestations, and only once it is given the package. */
function checkProvenanceSource(env: Env): Problem[] {
  const without = 'publish with provenance = false under [NPM::Publish].'
  const problems = []
  if (readEvent(env)?.isPrivate) {
    const message = 'npm takes provenance only from a public repository, and this one is not.'
    problems.push(error('npm-access', message, `Make it public, or ${without}`))
  }
  if (env.RUNNER_ENVIRONMENT === 'self-hosted') {
    const message = 'npm takes provenance only from a runner that GitHub hosts.'
    problems.push(error('npm-access', message, `Release from such a runner, or ${without}`))
  }
  return problems
}
