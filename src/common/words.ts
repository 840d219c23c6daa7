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

/** Help for a mistyped name: the nearest valid one, or else all of them. */
export function suggest(typed: string, valid: readonly string[]): string {
  if (valid.length === 0) return 'Remove it.'
  const folded = valid.map((name) => name.toLowerCase())
  const nearest = closest(typed.toLowerCase(), folded)
  const isNear = distance(typed.toLowerCase(), nearest) <= Math.max(2, typed.length / 3)
  return isNear ? `Did you mean ${valid[folded.indexOf(nearest)] ?? nearest}?` : `Use ${listed(valid, 'or', 30)}.`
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
