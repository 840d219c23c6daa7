// The pull requests and authors that @changesets/changelog-github would look up.
import type { HistoryContext } from '../../../api/context.ts'
import type { Problem } from '../../../common/problem.ts'
import { count, listed } from '../../../common/words.ts'
import { GitHubError } from '../../../github/error.ts'
import { pullFinder } from '../../../github/pull-finder.ts'
import { differs } from '../tool.ts'
import { CONFIG } from './config.ts'
import { creditsOf, type Wording } from './entry.ts'
import { fromTop, sharedBy } from './shared.ts'
import type { Changeset, NpmPackage } from './steps.ts'

export interface Credited extends Wording {
  /** Why GitHub gave no answer. The step does not depend on it, so git's word is taken. */
  failure?: string
}

export async function withPulls(
  context: HistoryContext,
  changesets: readonly Changeset[],
  wording: Wording,
  packages: readonly NpmPackage[],
): Promise<Credited> {
  const { github } = context
  const fromGit = () => (wording.github?.thanks ? { ...wording, thanked: thankedBefore(context, packages) } : wording)
  if (!github?.api) return fromGit()
  // A note may name its pull request alone, or its commit by a short id.
  const leads = new Map(
    changesets.map((each) => {
      const { sha = '', pull } = creditsOf(each, wording)
      return [each.file, { sha: /^(?:[\da-f]{40}|[\da-f]{64})$/.test(sha) ? sha : '', number: pull }]
    }),
  )
  try {
    const pulls = await pullFinder(github.repository, github.api).pullsOf([...leads.values()])
    const byFile = new Map([...leads.keys()].map((file, at) => [file, pulls[at]]))
    return { ...wording, pullOf: ({ file }) => byFile.get(file) }
  } catch (thrown) {
    if (thrown instanceof GitHubError) return { ...fromGit(), failure: thrown.message }
    throw thrown
  }
}

function thankedBefore(context: HistoryContext, packages: readonly NpmPackage[]): Map<string, string> {
  const thanks = /\/commit\/([\da-f]{40})\) Thanks \[@([\w-]+)\]\(([^\s)]+)\)!/g
  const read = ({ path }: NpmPackage) => context.files.read(fromTop(context, path, 'CHANGELOG.md'), 'unedited') ?? ''
  return (sharedBy(context).thanked ??= new Map(
    packages
      .flatMap((each) => [...read(each).matchAll(thanks)])
      .map(([, sha = '', login = '', url = '']) => [sha, url.includes('/apps/') ? `${login}[bot]` : login]),
  ))
}

export function uncredited(context: HistoryContext, changesets: readonly Changeset[], wording: Credited): Problem[] {
  if (!wording.github) return []
  const credits = changesets.filter(({ steps }) => steps.size > 0).map((each) => creditsOf(each, wording))
  const lacking = Object.entries({
    'the pull request': credits.filter(({ pull }) => !pull).length,
    "the author's login": wording.github.thanks ? credits.filter(({ users }) => users.length === 0).length : 0,
  }).flatMap(([what, amount]) => (amount > 0 ? `${what} of ${count(amount, 'change file')}` : []))
  if (lacking.length === 0) return []
  const lines = 'Lines such as "pr: 12" and "author: @name" in a note give them.'
  const help = wording.pullOf ? lines : `${lines} So does a token that may read pull requests.`
  const failed = wording.failure ? ` GitHub would not either: ${wording.failure}` : ''
  const message = `${wording.pullOf ? 'GitHub' : 'Git'} does not show ${listed(lacking, 'or')}, so the entries go without.${failed}`
  return [differs(fromTop(context, CONFIG), message, help)]
}
