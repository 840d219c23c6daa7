import { relative, resolve } from 'node:path'
import type { Problem } from '../../common/problem.ts'
import { readOptions } from '../../api/options.ts'
import { printable } from '../../report/safe-text.ts'
import { mint } from '../../scaffold/mint/mint.ts'
import type { Invocation } from '../invocation.ts'

export async function newCommand({ request, flags, ownFlags, operands, answer }: Invocation): Promise<number> {
  const options = readOptions(request.options)
  const text = (value: unknown) => (typeof value === 'string' && value.trim() !== '' ? value.trim() : undefined)
  const problems: Problem[] = []
  const wanted = {
    name: operands[0] ?? '',
    profile: text(ownFlags.profile),
    abstract: text(ownFlags.abstract),
    cwd: resolve(request.cwd, options['working-directory'] ?? '.'),
    env: request.env,
    options,
    isDryRun: flags.dryRun,
  }
  const minted = await mint(wanted, problems)
  const folder = relative(request.cwd, minted.directory)
  const steps = [...(minted.remotes.length > 0 ? [] : ['git remote add origin URL']), 'nextcut release']
  const lines = [
    `${flags.dryRun ? 'Would make' : 'Made'} ${folder} from the blueprint ${minted.profile}:`,
    ...minted.files.map((path) => `  ${path}`),
    ...(minted.isCommitted ? ['', 'To release it, in that folder:', ...steps.map((step) => `  ${step}`)] : []),
  ]
  return answer(problems, minted, lines.map(printable))
}
