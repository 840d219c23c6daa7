import { error, ProblemError } from '../../../../common/problem.ts'
import type { BuildContext } from '../../../../api/build.ts'
import { licensingOf, type Licensing } from './licensing.ts'
import { isPlainVersion } from './ranges.ts'
import { requirementsOf, type Requirements } from './requirements.ts'

/** What the META files and the installers all say of a distribution. */
interface Facts {
  abstract: string
  authors: readonly string[]
  license: Licensing
  requirements: Requirements
}

/** Throws for all that is missing. Plugins ask in the `meta` phase too, so that a plan shows it. */
export async function factsOf(context: BuildContext): Promise<Facts> {
  const { abstract = '', authors, copyrightHolder, license = '' } = context.metadata
  const people = authors.length === 0 && copyrightHolder ? [copyrightHolder] : authors
  const lacking = (key: string, help: string) =>
    error('config-missing-key', `A Perl distribution needs the root key ${key}.`, help)
  const problems = [
    !abstract && lacking('abstract', 'Add "abstract = …", or a line "# ABSTRACT: …" to the main module.'),
    people.length === 0 && lacking('author', 'Add "author = Name <address>".'),
    !license && lacking('license', 'Add "license = Perl_5" or the like.'),
    !isPlainVersion(context.version) &&
      error('bad-version', `${context.version} is not a Perl version.`, 'Add "scheme = decimal" to the config.'),
  ].filter((problem) => problem !== false)
  if (problems.length > 0) throw new ProblemError(...problems)
  return { abstract, authors: people, license: await licensingOf(license), requirements: requirementsOf(context) }
}

export async function checkFacts(context: BuildContext): Promise<undefined> {
  await factsOf(context)
}
