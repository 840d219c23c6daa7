// What a monorepo's entries say where a package's siblings are released with it.
import type { NotesContext } from '../../api/context.ts'
import type { Changelog } from '../../changelog/read.ts'

/** What Lerna writes for a member that has no changes of its own. */
export const BUMP_ONLY = /^\*\*Note:\*\* Version bump only for package .*$/m
const WORKSPACE_UPDATES = '* The following workspace dependencies were updated'

export function bumpOnly(name: string): string {
  return `**Note:** Version bump only for package ${name}`
}

/**
 * Where the changelog has its own words for updated siblings: the notes, given those of the package's own commits.
 * The words are Lerna's or release-please's.
 */
export function usualUpdates({ text }: Changelog, context: NotesContext): ((notes: string) => string) | undefined {
  const isAlone = context.together.length < 2
  // The top's changelog names the top's package.json, which the release may not be named after.
  const named = BUMP_ONLY.exec(text)?.[0]
  if (named && (!isAlone || context.files.list('repository').some((path) => /^(?:\.\.\/)*lerna\.json$/.test(path))))
    return (notes) => notes || (isAlone ? named : bumpOnly(context.name))
  if (isAlone) return undefined
  const updates = text.includes(WORKSPACE_UPDATES) ? rangeUpdates(context) : []
  if (updates.length === 0) return undefined
  return (notes) => [notes, '### Dependencies', [WORKSPACE_UPDATES, ...updates].join('\n')].filter(Boolean).join('\n\n')
}

function rangeUpdates({ files, together }: NotesContext): string[] {
  // The workspace was found by reading it, so it is sound.
  const manifest = JSON.parse(files.read('package.json') ?? '{}') as Record<string, Record<string, unknown> | undefined>
  return ['dependencies', 'devDependencies', 'optionalDependencies'].flatMap((field) => {
    const lines = Object.entries(manifest[field] ?? {}).flatMap(([name, range]) => {
      const version = together.find((release) => release.name === name)?.version
      if (version === undefined || typeof range !== 'string') return []
      const sign = /^[~^]?(?=\d[\w.+-]*$)/.exec(range)?.[0]
      return `    * ${name} bumped ${sign === undefined ? `to ${version}` : `from ${range} to ${sign}${version}`}`
    })
    return lines.length > 0 ? [`  * ${field}`, ...lines] : []
  })
}
