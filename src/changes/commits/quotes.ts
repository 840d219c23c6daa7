const FENCE = /^ {0,3}(?:`{3,}[^`]*|~{3,}.*)$/
const FOLDS = /<(\/?)(?:details|blockquote)\b/gi

/**
 * A message's body without what it only quotes: code, comments and folded text. A quote that never ends hides no
 * footer, except in a dependency's update, where bots cut that dependency's own notes short.
 */
export function ownWords(lines: readonly string[], isUpdate: boolean): string[] {
  const kept: string[] = []
  const unclosed = new Set<string>()
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? ''
    const quote = quoteFrom(line, isUpdate)
    if (!quote || unclosed.has(quote.name)) {
      kept.push(line.trimEnd())
      continue
    }
    let last = quote.name === 'fence' ? at + 1 : at
    while (last < lines.length && !quote.endsAt(lines[last] ?? '')) last++
    if (last === lines.length && (!isUpdate || quote.name === 'fence')) unclosed.add(quote.name)
    else at = last
    kept.push('')
  }
  return kept
}

function quoteFrom(line: string, isUpdate: boolean): { name: string; endsAt(line: string): boolean } | undefined {
  if (FENCE.test(line)) return { name: 'fence', endsAt: (text) => FENCE.test(text) }
  if (line.startsWith('<!--')) return { name: 'comment', endsAt: (text) => text.includes('-->') }
  if (/^ {0,3}<(?:details|blockquote)\b/i.test(line)) return { name: 'fold', endsAt: foldCloser() }
  if (!isUpdate || !/^#+ Release Notes/i.test(line)) return undefined
  // Under that heading, Renovate folds each dependency's notes.
  const closes = foldCloser()
  let isFolded = false
  return {
    name: 'notes',
    endsAt(text) {
      isFolded ||= /^<details/i.test(text)
      return isFolded ? closes(text) : /^-{3,}\s*$/.test(text)
    },
  }
}

function foldCloser(): (line: string) => boolean {
  let depth = 0
  return (line) => {
    for (const [, slash] of line.matchAll(FOLDS)) depth += slash ? -1 : 1
    return depth <= 0
  }
}
