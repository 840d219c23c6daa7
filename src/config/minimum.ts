import { ownVersion } from '../common/own-version.ts'
import { error, type Problem } from '../common/problem.ts'
import type { KeyValue } from './source.ts'

export const VERSION_KEY = ':version'

export interface Versioned {
  name: string
  version: string | undefined
  /** How to get another version. */
  help: string
  onTooOld?(): void
}

export function nextcutItself(): Versioned {
  const help = 'Update nextcut, or the version of the action in the workflow.'
  return { name: 'nextcut', version: ownVersion(), help }
}

/** Checks each `:version`, a minimum or an npm range, and returns the other entries. */
export async function withoutMinimums(
  entries: readonly KeyValue[],
  subject: () => Versioned | undefined,
  problems: Problem[],
) {
  for (const { key, value, place } of entries) {
    if (key !== VERSION_KEY || value === '') continue
    const { default: Range } = await import('semver/classes/range.js')
    const wanted = /^v?\d+(\.\d+){0,2}(-[\w.-]+)?$/.test(value) ? `>=${value}` : value
    let range
    try {
      range = new Range(wanted, { includePrerelease: true, loose: true })
    } catch {
      const help = 'Give the least version, as in 1.2, or a range, as in ^1.2.0.'
      problems.push(error('config-bad-value', `"${value}" is not a valid ${VERSION_KEY}.`, help, place))
      continue
    }
    const found = subject()
    if (!found) {
      problems.push(error('config-bad-value', 'A file in the repository has no version.', 'Remove this line.', place))
    } else if (found.version !== undefined && !range.test(found.version)) {
      const message = `The config needs ${found.name} ${wanted}, and this is ${found.version}.`
      problems.push(error('config-version', message, found.help, place))
      found.onTooOld?.()
    }
  }
  return entries.filter(({ key }) => key !== VERSION_KEY)
}
