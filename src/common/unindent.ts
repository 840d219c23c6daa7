const GROUP = /^[ \t]*\[[^[\]]+\][ \t]*$/
const indentOf = (line: string) => line.length - line.trimStart().length

/** Notes from a plain-text changelog, without the margin that would make Markdown show them as a code block. */
export function unindented(notes: string): string {
  // A CPAN Changes file indents its items further under each [Group].
  const parts: string[][] = [[]]
  let isFenced = false
  for (const line of withoutMargin(notes.split('\n'))) {
    if (/^\s*(?:```|~~~)/.test(line)) isFenced = !isFenced
    if (!isFenced && indentOf(line) < 4 && GROUP.test(line)) parts.push([line], [])
    else parts.at(-1)?.push(line)
  }
  return parts.flatMap(withoutMargin).join('\n')
}

function withoutMargin(lines: readonly string[]): string[] {
  const margin = lines.reduce((least, line) => (line.trim() ? Math.min(least, indentOf(line)) : least), Infinity)
  return lines.map((line) => line.slice(margin))
}
