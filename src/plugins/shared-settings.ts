import { isTimeZone } from '../common/moment.ts'
import { messageOf } from '../common/problem.ts'
import type { Setting } from '../api/settings.ts'

export const TIME_ZONE = {
  type: 'string',
  description: "The zone of the release's date: an IANA name, or local",
  check: (name) => (name === 'local' || isTimeZone(name) ? undefined : 'Use an IANA name, such as Europe/Paris.'),
} as const satisfies Setting

export function checkPattern(pattern: string): string | undefined {
  try {
    new RegExp(pattern)
    return undefined
  } catch (thrown) {
    return `Write a JavaScript regular expression. ${messageOf(thrown)}.`
  }
}

export function groupsIn(pattern: string): number {
  // With an empty alternative it always matches, and the match has a place for each group.
  return (new RegExp(`${pattern}|`).exec('')?.length ?? 1) - 1
}

export function checkCapturingPattern(pattern: string): string | undefined {
  return checkPattern(pattern) ?? (groupsIn(pattern) > 0 ? undefined : 'Put a group, ( … ), around the version.')
}

export function patternList(description: string) {
  return { type: 'list', default: [], verbatim: true, check: checkPattern, description } as const satisfies Setting
}

export function matchesAny(patterns: readonly string[]): (text: string) => boolean {
  const compiled = patterns.map((pattern) => new RegExp(pattern))
  return (text) => compiled.some((pattern) => pattern.test(text))
}
