/** Cuts `text` at a line so that, with `footer` after it, it has at most `limit` characters. */
export function clipLines(text: string, limit: number, footer: string): string {
  if (text.length <= limit) return text
  const room = Math.max(0, limit - footer.length - 2)
  const lineEnd = text.lastIndexOf('\n', room)
  const kept = lineEnd > 0 ? text.slice(0, lineEnd) : text.slice(0, room).replace(/[\ud800-\udbff]$/, '')
  return `${kept}\n\n${footer}`
}
