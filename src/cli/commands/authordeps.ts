import { asWarning, ProblemError } from '../../common/problem.ts'
import { dependenciesOf } from '../../config/dependencies.ts'
import { printable } from '../../report/safe-text.ts'
import { openConfig } from '../inspect.ts'
import type { Invocation } from '../invocation.ts'

export async function authordepsCommand({ request, ownFlags, answer }: Invocation): Promise<number> {
  const { config, directory } = await openConfig(request)
  // Most mistakes may come of what is not installed yet. But where a file cannot be read, the list is not to be trusted.
  const unreadable = config.problems.filter(({ code }) => code === 'config-syntax')
  if (unreadable.length > 0) throw new ProblemError(...unreadable)
  const problems = config.problems
    .filter(({ code }) => code !== 'config-missing-package' && code !== 'config-version')
    .map(asWarning)

  const packages = dependenciesOf(config, directory).filter(({ missing }) => missing || !ownFlags.missing)
  const names = packages.map(({ name }) => printable(name))
  return answer(problems, { packages }, names)
}
