import { notesBump } from '../../changelog/bump.ts'
import type { Bump } from '../../common/bump.ts'

/** The step for a note of some type, where the tool gives its types none. */
export function stepFor(type: string, note = ''): Bump {
  if (/(?<!non[- ]?)(?:\bbreak|incompatib|\bmajor)/i.test(type) || notesBump(note)?.bump === 'major') return 'major'
  return /\b(?:feat|add(?:ed|itions?)?\b|new\b|enhancement|minor\b|remov|deprecat)/i.test(type) ? 'minor' : 'patch'
}
