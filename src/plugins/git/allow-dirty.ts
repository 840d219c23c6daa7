import { globMatcher } from '../../common/globs.ts'
import type { Schema, Values } from '../../model/settings.ts'
import { checkPattern } from '../shared-settings.ts'

export function allowDirtySettings(meaning: string) {
  return {
    allow_dirty: { type: 'list', default: [], description: `Files or globs ${meaning}` },
    allow_dirty_match: {
      type: 'list',
      default: [],
      verbatim: true,
      check: checkPattern,
      description: 'The same, as regular expressions',
    },
  } as const satisfies Schema
}

export function allowedDirty(settings: Values<ReturnType<typeof allowDirtySettings>>): (path: string) => boolean {
  const isNamed = globMatcher(settings.allow_dirty)
  const patterns = settings.allow_dirty_match.map((pattern) => new RegExp(pattern))
  return (path) => isNamed(path) || patterns.some((pattern) => pattern.test(path))
}
