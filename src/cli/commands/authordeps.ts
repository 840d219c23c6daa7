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
    .filter(({ code }) => !['config-missing-package', 'config-version', 'missing-tool'].includes(code))
    .map(asWarning)

  const all = config.input.perl?.modules ?? []
  // In a dist.ini, an authordep comment names a Perl module.
  const isPerl = (name: string) => all.some((each) => each.split('~')[0] === name)
  const packages = dependenciesOf(config, directory).filter(
    ({ name, missing }) => !isPerl(name) && (missing || !ownFlags.missing),
  )
  const modules =
    ownFlags.missing && all.length > 0
      ? await (
          await import('../../ecosystems/perl/plugins/dzil/missing.ts')
        ).missingModules(all, directory, request.env)
      : all
  const names = [...packages.map(({ name }) => name), ...modules].map(printable)
  return answer(problems, { packages, ...(config.input.perl && { modules }) }, names)
}
