import { ownWords } from '../commits/quotes.ts'

const STARTS_MESSAGE = /^(?=[a-z]+(?:\([^()\n]*\))?!?: \S)/m

/** The messages that a pull request's body gives in place of its own. A template's comment or a quote gives none. */
export function overridesIn(body: string): string[] {
  if (!body.includes('BEGIN_COMMIT_OVERRIDE')) return []
  const lines = ownWords(body.split(/\r\n?|\n/), true).map((line) => line.trim())
  const start = lines.indexOf('BEGIN_COMMIT_OVERRIDE')
  const end = lines.indexOf('END_COMMIT_OVERRIDE', start)
  if (start === -1) return []
  const messages = lines
    .slice(start + 1, end === -1 ? undefined : end)
    .join('\n')
    .split(STARTS_MESSAGE)
  return messages.map((message) => message.trim()).filter(Boolean)
}
