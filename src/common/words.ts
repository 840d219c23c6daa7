import { closest, distance } from 'fastest-levenshtein'

export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${amount} ${amount === 1 ? noun : plural}`
}

/** `a, b and c`, cut short after `most` items. */
export function listed(items: readonly string[], conjunction = 'and', most = 20): string {
  const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : [...items]
  const last = shown.pop() ?? ''
  return shown.length > 0 ? `${shown.join(', ')} ${conjunction} ${last}` : last
}

/** The valid name that `typed` is likely a slip for. */
export function nearest(typed: string, valid: readonly string[]): string | undefined {
  if (valid.length === 0) return undefined
  const folded = valid.map((name) => name.toLowerCase())
  const best = closest(typed.toLowerCase(), folded)
  return distance(typed.toLowerCase(), best) <= Math.max(2, typed.length / 3) ? valid[folded.indexOf(best)] : undefined
}

/** Help for a mistyped name: the nearest valid one, or else `otherwise`, or else all of them. */
export function suggest(typed: string, valid: readonly string[], otherwise?: string): string {
  const meant = nearest(typed, valid)
  if (meant !== undefined) return `Did you mean ${meant}?`
  return otherwise ?? (valid.length === 0 ? 'Remove it.' : `Use ${listed(valid, 'or', 30)}.`)
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
}

/** The line, from 1, on which `offset` falls. */
export function lineAt(text: string, offset: number): number {
  let line = 1
  for (let at = text.indexOf('\n'); at !== -1 && at < offset; at = text.indexOf('\n', at + 1)) line++
  return line
}

/** Blocks of lines, with a blank line between them. */
export function paragraphs(blocks: readonly string[][]): string {
  return blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n')
}
