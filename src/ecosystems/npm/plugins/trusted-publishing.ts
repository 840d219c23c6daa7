import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Env } from '../../../common/env.ts'
import { error, warning, type Problem } from '../../../common/problem.ts'
import { inScratchFolder } from '../../../common/scratch.ts'
import { workflowToTrust } from '../../../plugins/publish/registry/identity.ts'
import { compareVersions } from '../../../version/spelling.ts'
import type { Client } from './client.ts'
import type { NpmPackage } from './package.ts'

const FIRST_WITH_TRUSTED_PUBLISHING = '11.5.1'

/** Has npm make the exchange of tokens. Where its log does not tell how that went, what may go wrong is a warning. */
export async function checkTrustedPublishing(npm: Client, env: Env, target: NpmPackage, isUnseen: boolean) {
  const { name } = target
  const version = (await npm.run(['--version'], { quiet: true })).stdout.trim()
  if (compareVersions(version, FIRST_WITH_TRUSTED_PUBLISHING) < 0) {
    const message = `npm ${version} has no credentials, and trusted publishing needs npm ${FIRST_WITH_TRUSTED_PUBLISHING}.`
    return [error('npm-access', message, 'Set up Node 24 with actions/setup-node, or set NPM_TOKEN.')]
  }
  const said = await tryExchange(npm, target)
  const isExchanged = said.some((line) => line.startsWith('Successfully retrieved'))
  const failure = isExchanged ? undefined : said.find((line) => /^Fail(ed|ure)/.test(line))

  const problems: Problem[] = []
  if (failure) {
    const help = `In the package's settings on the registry, the trusted publisher must name ${workflowToTrust(env)}. Or set NPM_TOKEN, as a package's first release needs.`
    problems.push(error('npm-access', `Trusted publishing of ${name} does not work. npm says: ${failure}`, help))
  }
  // A scoped package may only be private.
  if (!isExchanged && isUnseen && !name.startsWith('@')) {
    const message = `${npm.registry} has no ${name} yet, and trusted publishing cannot make a new package.`
    problems.push(warning('npm-access', message, 'Set NPM_TOKEN for its first release.'))
  }
  if (env.RUNNER_ENVIRONMENT === 'self-hosted') {
    const message = 'Trusted publishing needs a runner that GitHub hosts.'
    problems.push(warning('npm-access', message, 'Release from such a runner, or set NPM_TOKEN.'))
  }
  return problems
}

/** What npm logs about the exchange in a dry run. Only the name matters, so an empty package stands in for the real one. */
function tryExchange(npm: Client, { name, version }: NpmPackage): Promise<string[]> {
  return inScratchFolder(async (scratch) => {
    writeFileSync(join(scratch, 'package.json'), JSON.stringify({ name, version }))
    const args = ['publish', scratch, '--dry-run', '--tag=probe', '--loglevel=verbose', '--fetch-retries=1']
    return (await npm.run(args, { quiet: true })).stderr.match(/(?<=^npm verbose oidc ).*\S/gm) ?? []
  })
}
