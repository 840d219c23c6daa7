// Which commits release, and under which headings they are listed.
import type { Key } from './key.ts'
import type { Scope } from './scope.ts'

export const COMMITS = 'Commits'

export const USUAL_TYPES = 'feat fix perf revert docs style chore refactor test build ci'.split(' ')

/** Only these are listed. Each is a pattern, then its heading. */
export function listOnly(scope: Scope, sections: readonly string[], from?: Key): void {
  scope.section(COMMITS, { hide: '*', section: sections }, from)
}

/** Reads conventional-changelog's list of `{ type, scope, section, hidden }`, and gives the patterns that are shown. */
export function listedTypes(scope: Scope, types: Key): string[] | undefined {
  if (!types.isList) return undefined
  const rows = types.items().flatMap((row) => {
    const [type, within, section] = ['type', 'scope', 'section'].map((key) => row.get(key).text())
    const pattern = within ? `${type ?? ''}(${within})` : type
    const isHidden = row.get('hidden').flag() === true
    return pattern && /^[\w-]+(?:\([^\s()]+\))?$/.test(pattern) ? { pattern, section: section ?? type, isHidden } : []
  })
  // The first row for a pattern counts.
  const counted = rows.filter((row) => rows.find(({ pattern }) => pattern === row.pattern) === row)
  const shown = counted.filter(({ isHidden }) => !isHidden)
  listOnly(
    scope,
    shown.map(({ pattern, section = '' }) => `${pattern} ${section.replace(/\s+/g, ' ').trim()}`.trim()),
    types,
  )
  scope.section(COMMITS, {
    hide: counted.flatMap((row) => (row.isHidden && row.pattern.includes('(') ? row.pattern : [])),
  })
  return shown.map(({ pattern }) => pattern)
}

export const USUAL_SECTIONS = ['feat Features', 'fix Bug Fixes', 'perf Performance Improvements', 'revert Reverts']

/** The angular preset has its sections in alphabetical order. */
export function presetSections(name: string | undefined): string[] {
  const titleOf = (line: string) => line.slice(line.indexOf(' '))
  return name?.endsWith('angular')
    ? USUAL_SECTIONS.toSorted((a, b) => (titleOf(a) < titleOf(b) ? -1 : 1))
    : USUAL_SECTIONS
}

/** Items are written as conventional-changelog's preset of that name writes them. */
export function presetStyle(scope: Scope, name: string | undefined): void {
  scope.section(COMMITS, { style: /(?:angular|conventionalcommits)$/.exec(name ?? '')?.[0] })
}

/** For a tool that makes at least a patch of whatever there is. */
export function anyCommitReleases(scope: Scope, minor: readonly string[] = ['feat']): void {
  scope.section(COMMITS, { minor, patch: '*' })
}

/** The types whose plain commits a pattern fits. It is tried on the usual ones, and on the words that it holds. */
export function typesFitting(pattern: string): string[] {
  const fits = new RegExp(pattern)
  const words = (pattern.replace(/\\./g, ' ').match(/[a-z]{2,}/gi) ?? []).filter(
    (word) => !USUAL_TYPES.some((type) => type.startsWith(word)),
  )
  return [...new Set([...USUAL_TYPES, ...words])].filter((type) => fits.test(`${type}: x`))
}
