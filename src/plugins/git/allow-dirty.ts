import { globMatcher } from '../../common/globs.ts'
import type { Schema, Values } from '../../api/settings.ts'
import { matchesAny, patternList } from '../shared-settings.ts'

export function allowDirtySettings(meaning: string) {
  return {
    allow_dirty: { type: 'list', default: [], description: `Files or globs ${meaning}` },
    allow_dirty_match: patternList('The same, as regular expressions'),
  } as const satisfies Schema
}

export function allowedDirty(settings: Values<ReturnType<typeof allowDirtySettings>>): (path: string) => boolean {
  const isNamed = globMatcher(settings.allow_dirty)
  const isMatched = matchesAny(settings.allow_dirty_match)
  return (path) => isNamed(path) || isMatched(path)
}
