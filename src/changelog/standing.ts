// Lines that stay under the marker from release to release, such as "- [Describe your change here]".
import { bulletOf, textOf } from './lines.ts'
import { outline, type Block } from './outline.ts'
import type { Changelog } from './read.ts'

const WRAPPED = /^(?:\[[^[\]]*\]|\([^()]*\)|<[^<>]*>|\{.*\}|_[^_]+_|\*[^*]+\*)\.?$/
const INSTRUCTS =
  /\b(?:here|placeholder|(?:above|below|under|in|keep|remove) this (?:line|section|heading))\W*$|^\W*(?:(?:please )?(?:describe|insert|put|write|list|add) (?:your|new (?:changes|entries|items|notes))|your|placeholder)\b/i

/** The items and paragraphs under the marker. */
export function waitingIn({ written }: Changelog): Block[] {
  return outline(written).flatMap(({ blocks }) => blocks)
}

/** Whether an item speaks to whoever writes the notes. */
export function looksLikePlaceholder({ lines }: Block): boolean {
  const text = textOf(lines).trim()
  const words = text.slice(bulletOf(text)?.length).replace(/\s+/g, ' ')
  return words.length < 300 && (WRAPPED.test(words) || INSTRUCTS.test(words))
}
