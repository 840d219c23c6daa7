import type { Span } from '../formats/field.ts'

/** Where `version` stands as a whole token: `0.0.2` is in `v0.0.2.` but not in `0.0.292`, `10.0.2` or `0.0.2-rc.1`. */
export function mentionsOf(text: string, version: string): Span[] {
  const spans: Span[] = []
  for (let start = text.indexOf(version); start !== -1; start = text.indexOf(version, start + 1)) {
    const end = start + version.length
    const isPartOfMore =
      /(\d\.?|[a-uw-z]|[a-z\d]v)$/i.test(text.slice(Math.max(0, start - 2), start)) ||
      /^([a-z\d]|\.\d|[-.](alpha|beta|rc|pre|dev|post|next|canary|snapshot))/i.test(text.slice(end, end + 9))
    if (!isPartOfMore) spans.push({ start, end })
  }
  return spans
}

/** The line on which `offset` falls, without its end. */
export function lineAround(text: string, offset: number): Span {
  const end = text.indexOf('\n', offset)
  return { start: text.lastIndexOf('\n', offset - 1) + 1, end: end === -1 ? text.length : end }
}

/** The lines that are not blank, without the space around them. */
export function linesIn(text: string): { line: string; start: number }[] {
  return [...text.matchAll(/\S(?:[^\n]*\S)?/g)].map(({ 0: line, index }) => ({ line, start: index }))
}
