export interface Span {
  start: number
  end: number
}

export type Splice = Span & { text: string }

/** Puts each span's `text` in its place. The spans must not overlap. */
export function replaceSpans(text: string, spans: readonly Splice[]): string {
  let result = ''
  let at = 0
  for (const span of spans.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(at, span.start) + span.text
    at = span.end
  }
  return result + text.slice(at)
}

/** What is being written. */
export interface NewVersion {
  version: string
  /** As `2026-03-31`. */
  date: string
}

/** A place in a file that holds the version, or something that follows from it. */
export interface Field extends Span {
  path: string
  value: string
  /** The new text, where it is not simply the version. It gets the version in the ecosystem's spelling. */
  write?: (release: NewVersion) => string
  /** For a value without quotes: adds them where the new text needs them. */
  quote?: (text: string) => string
}

export function fieldAt(path: string, start: number, value: string): Field {
  return { path, start, end: start + value.length, value }
}

/** The place, set to take `text`. Nothing where either is missing. */
export function writing(field: Field | undefined, text: string | undefined): Field[] {
  return field && text !== undefined ? [{ ...field, write: () => text }] : []
}

/** The first group of each match. `pattern` needs the flags `d` and `g`. */
export function matchFields(path: string, text: string, pattern: RegExp, offset = 0): Field[] {
  return [...text.matchAll(pattern)].flatMap((match) => {
    const start = match.indices?.[1]?.[0]
    return start === undefined ? [] : [fieldAt(path, offset + start, match[1] ?? '')]
  })
}

/** The field without its leading `v`, which the file keeps. Undefined where it holds no version. */
export function asVersion(field: Field | undefined): Field | undefined {
  if (!field || !/^v?\d[\w.+!-]*$/.test(field.value)) return undefined
  return field.value.startsWith('v') ? { ...field, start: field.start + 1, value: field.value.slice(1) } : field
}

/** For a bare number. `1.10` would read back as `1.1`, and `1.2.3` not at all. */
export function quoteUnlessNumber(mark: string): (text: string) => string {
  return (text) => (String(Number(text)) === text ? text : mark + text + mark)
}
