import { error, ProblemError } from '../../../../common/problem.ts'
import type { BuildContext } from '../../../../api/build.ts'
import { isPerlVersion } from '../../../../version/decimal.ts'
import { factsOf } from '../source/facts.ts'
import { licensingOf } from './licensing.ts'
import { requirementsOf } from './requirements.ts'

/** What the META files and the installers all say of a distribution. Throws for all that is missing. */
export async function distributionFacts(context: BuildContext) {
  const { authors, copyrightHolder, license = '' } = context.metadata
  const abstract = context.metadata.abstract ?? (await abstractInModule(context))
  const people = authors.length === 0 && copyrightHolder ? [copyrightHolder] : authors
  const lacking = (key: string, help: string) =>
    error('config-missing-key', `A Perl distribution needs the root key ${key}.`, help)
  const problems = [
    !abstract && lacking('abstract', 'Add "abstract = …", or a line "# ABSTRACT: …" to the main module.'),
    people.length === 0 && lacking('author', 'Add "author = Name <address>".'),
    !license && lacking('license', 'Add "license = Perl_5" or the like.'),
    !isPerlVersion(context.version) &&
      error('bad-version', `${context.version} is not a Perl version.`, 'Add "scheme = decimal" to the config.'),
  ].filter((problem) => problem !== false)
  if (problems.length > 0) throw new ProblemError(...problems)
  return { abstract, authors: people, license: await licensingOf(license), requirements: requirementsOf(context) }
}

async function abstractInModule(context: BuildContext): Promise<string> {
  const [path] = await context.find([':MainModule'])
  return factsOf((path && context.files.read(path, 'unedited')) ?? '').abstract ?? ''
}

/** For the `meta` phase, so that a plan shows what is missing. */
export async function checkFacts(context: BuildContext): Promise<undefined> {
  await distributionFacts(context)
}
