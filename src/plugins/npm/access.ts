import { error, type Problem } from '../../common/problem.ts'
import type { ReleaseContext } from '../../model/context.ts'
import { compareVersions } from '../../version/spelling.ts'
import { codeIn, complaintIn, type Client } from './client.ts'

const FIRST_WITH_TRUSTED_PUBLISHING = '11.5.1'

/** Whether npm has something to publish with. Only publishing shows whether it covers this package. */
export async function checkCredentials(npm: Client, { env }: ReleaseContext, provenance: boolean): Promise<Problem[]> {
  const hasIdToken = Boolean(env.ACTIONS_ID_TOKEN_REQUEST_URL ?? env.NPM_ID_TOKEN ?? env.SIGSTORE_ID_TOKEN)
  const problems = []
  if (provenance && !hasIdToken) {
    const help = 'Give the job the permission id-token: write, or publish without provenance.'
    problems.push(error('npm-access', 'Provenance needs an identity token, and this run has none.', help))
  }

  const whoami = await npm.run(['whoami'], { quiet: true })
  const code = codeIn(whoami) ?? ''
  const isKnown = whoami.code === 0 && !/^(undefined)?$/.test(whoami.stdout.trim())
  // Not every registry can say who you are.
  if (isKnown || /^E40[045]$|^E501$/.test(code)) return problems
  if (whoami.code !== 0 && !/^(ENEEDAUTH|E401|E403)$/.test(code)) {
    const message = `Could not reach ${npm.registry}. ${complaintIn(whoami)}`
    return [...problems, error('npm-failed', message, 'Check the registry, and run again.')]
  }
  if (!hasIdToken) {
    const message =
      code === 'ENEEDAUTH'
        ? `npm has no credentials for ${npm.registry}.`
        : `${npm.registry} refuses npm's credentials.`
    const help = 'Run npm login, or set NPM_TOKEN. For trusted publishing, give the job the permission id-token: write.'
    return [...problems, error('npm-access', message, help)]
  }
  const version = (await npm.run(['--version'], { quiet: true })).stdout.trim()
  if (compareVersions(version, FIRST_WITH_TRUSTED_PUBLISHING) >= 0) return problems
  const message = `npm ${version} has no credentials, and trusted publishing needs npm ${FIRST_WITH_TRUSTED_PUBLISHING}.`
  return [...problems, error('npm-access', message, 'Set up Node 24 with actions/setup-node, or set NPM_TOKEN.')]
}
