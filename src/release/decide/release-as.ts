import type { HistoryContext } from '../../api/context.ts'
import { warning, type Problems } from '../../common/problem.ts'
import { withoutV } from '../../version/spelling.ts'

/** The version that a commit's `Release-As:` footer asks for. */
export interface AskedVersion {
  version: string
  reason: string
  /** No prerelease has had that commit yet. */
  isNew: boolean
  /** On a channel, a stable version only names what the prereleases lead to. */
  isExact: boolean
}

export function asAsked<Wanted extends { exact?: string; reasons: string[] }>(
  wanted: Wanted,
  asked?: AskedVersion,
): Wanted {
  const applies = asked?.isExact && wanted.exact === undefined
  return applies ? { ...wanted, exact: asked.version, reasons: [`${asked.reason}.`] } : wanted
}

/** The newest footer counts, unless the run itself names a version or a step. */
export function askedInCommits({ history, options }: HistoryContext, problems: Problems): AskedVersion | undefined {
  const { changes, newChanges, scheme, last } = history
  const change = changes.find(({ releaseAs }) => releaseAs)
  if (!change?.releaseAs || options['release-as'] || (options.bump ?? 'auto') !== 'auto') return undefined
  const version = withoutV(change.releaseAs)
  const isNew = newChanges.some(({ sha }) => sha === change.sha)
  const footer = `"Release-As: ${change.releaseAs}" in "${change.title}"`
  const fault = !scheme.isVersion(version)
    ? `is not a ${scheme.name} version`
    : last && scheme.compare(version, last.version) <= 0 && `is not above ${last.version}`
  if (!fault) {
    const isExact = !options.channel || scheme.isPrerelease(version)
    return { version, reason: `${footer} asks for it`, isNew, isExact }
  }
  const help = 'Name the version in a newer commit, or set release-as.'
  if (isNew) problems.add(warning('release-as-ignored', `${footer} ${fault}, so it is passed over.`, help))
  return undefined
}
