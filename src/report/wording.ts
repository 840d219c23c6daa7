// The sentences that the terminal and Markdown reports share. They are plain text: each report escapes them.
import type { Place, Problem } from '../common/problem.ts'
import { count, listed } from '../common/words.ts'
import type { ReleaseSummary, Result, Status } from '../api/result.ts'

/** Why a plan is shown: as a dry run, as a pull request's preview, or just before it is applied. */
export type RunKind = 'dry-run' | 'pull-request' | 'release'

const PLANNED: Record<RunKind, string> = {
  'dry-run': 'Would release',
  'pull-request': 'Merging would release',
  release: 'About to release',
}

export const FOLLOW_UP = 'Changes in the commit after it'

export function headline(
  { status, releases, unchanged }: Result,
  runKind: RunKind = 'dry-run',
  what = listed(releases.map(describe), 'and', 5) || 'the project',
): string {
  switch (status) {
    case 'planned':
      return `${PLANNED[runKind]} ${what}`
    case 'released':
      return `Released ${what}`
    case 'resumed':
      return `Resumed the release of ${what}`
    case 'proposed':
      return `Proposed ${what} in a pull request`
    case 'nothing': {
      const previous = unchanged.length === 1 ? unchanged[0]?.previous : undefined
      return previous ? `Nothing to release since ${previous}` : 'Nothing to release'
    }
    case 'superseded':
      return `Did not release ${what}: the branch has moved on`
    case 'refused':
      return releases.length > 0 ? `Cannot release ${what}; nothing was changed` : 'Stopped; nothing was changed'
    case 'unfinished':
      return `The release of ${what} is unfinished`
  }
}

function describe({ name, version, previous }: ReleaseSummary): string {
  return `${name} ${version} (${previous === null ? 'first release' : `from ${previous}`})`.trimStart()
}

/** A section's title, which names the package where there are several. */
export function titleFor(title: string, release: ReleaseSummary, { releases }: Result): string {
  return releases.length > 1 ? `${title}: ${release.name} ${release.version}` : title
}

const MOST_UNCLASSIFIED = 30
/** In a monorepo: of packages that are not released, and of commits for each package. */
const FEW = 5

/** What is said of the commits that no notes list. A package that is not released shows only those without a type. */
export function leftOut({
  releases,
  unchanged,
  status,
}: Result): { title: string; summary: string; items: string[] }[] {
  const idle = status === 'planned' || status === 'nothing' ? unchanged : []
  const all = [...releases, ...idle.filter(({ commits }) => commits?.unclassified.length).slice(0, FEW)]
  const isSeveral = releases.length + unchanged.length > 1
  return all.flatMap(({ name, commits }, at) => {
    if (!commits?.leftOut) return []
    const { total, inNotes, unclassified } = commits
    const shown = unclassified.slice(0, isSeveral ? FEW : MOST_UNCLASSIFIED)
    const more = unclassified.length - shown.length
    const fate = at < releases.length ? `${inNotes} listed in the notes, ${commits.leftOut} left out` : 'not released'
    const doubt =
      shown.length > 0 ? ` No type such as fix: tells what ${shown.length > 1 ? 'these are' : 'this is'}:` : ''
    return {
      title: isSeveral ? `Commits: ${name}` : 'Commits',
      summary: `${count(total, 'commit')}: ${fate}.${doubt}`,
      items: [
        ...shown.map(({ sha, subject }) => `${sha.slice(0, 7)} ${subject}`.trim()),
        ...(more > 0 ? [`and ${more} more, which the JSON result lists`] : []),
      ],
    }
  })
}

export function stepsTitle(status: Status): string {
  return status === 'refused' || status === 'superseded' ? 'Steps that a release would take' : 'Steps'
}

export function placeOf({ file, line }: Place): string | undefined {
  return file !== undefined && line !== undefined ? `${file}:${line}` : file
}

const LEVELS: Problem['level'][] = ['error', 'warning', 'notice']

export function worstFirst(problems: readonly Problem[]): Problem[] {
  return LEVELS.flatMap((level) => problems.filter((problem) => problem.level === level))
}
