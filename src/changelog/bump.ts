import type { BumpHint } from '../common/bump.ts'
import { groupKey, subheadingAt } from './groups.ts'
import { bulletOf } from './lines.ts'
import { splitBody } from './scaffolding.ts'
import { scan } from './scan.ts'

const BREAKING_HEADING = /^(?:(?!non?\b|not\b)\w+ )?breaking\b/
const ADDED_HEADING = /^(?:added|additions|(?:new )?features?(?: added)?)$/
/** "Breaking out of a loop" is no prefix: it takes a colon, markup or capitals. */
const BREAKING_PREFIX = [
  /^[^\p{L}\p{N}`]{0,8}breaking(?:[ -]changes?)?(?:[:!\])*_]| [-–—] )/iu,
  /^\W{0,8}BREAKING\b/,
  /^[*_]{0,2}[a-z]+(?:\([^()]{1,40}\))?!:/,
]
const ADDED_PREFIX =
  /^[^\p{L}\p{N}`]{0,8}(?:added|feat|(?:new )?feature)(?:\([^()]{1,40}\))?(?:[*_]{0,2}:|\]|\*\* [-–—] )/iu

/** The step that hand-written notes call for. */
export function notesBump(notes: string): BumpHint | undefined {
  const lines = splitBody(scan(notes, /^(?:#{1,6} |~~~\w)/m.test(notes) ? 'markdown' : 'text')).notes
  if (lines.length === 0) return undefined
  const headings = lines.flatMap((_, at) => subheadingAt(lines, at)?.title ?? [])
  const starts = lines.flatMap(({ kind, text }, at) => {
    const bullet = bulletOf(text)
    return kind === 'prose' && (bullet ?? lines[at - 1]?.kind !== 'prose') ? text.slice(bullet?.length).trim() : []
  })
  const under = (pattern: RegExp) => headings.find((title) => pattern.test(groupKey(title)))

  const [breaking, added] = [under(BREAKING_HEADING), under(ADDED_HEADING)]
  if (breaking) return { bump: 'major', reason: `the changelog has notes under "${breaking}"` }
  if (starts.some((text) => BREAKING_PREFIX.some((prefix) => prefix.test(text)))) {
    return { bump: 'major', reason: 'a note in the changelog is marked as breaking' }
  }
  if (added) return { bump: 'minor', reason: `the changelog has notes under "${added}"` }
  if (starts.some((text) => ADDED_PREFIX.test(text))) {
    return { bump: 'minor', reason: 'a note in the changelog is marked as a feature' }
  }
  return { bump: 'patch', reason: 'the changelog has unreleased notes' }
}
