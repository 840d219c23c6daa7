// A `$NEXT` marker as Dist::Zilla treats it: a place in the text, whatever stands around it.

const TOKEN = /\{\{\s*\$NEXT\s*\}\}|<<[ \t]*\$NEXT[ \t]*>>/
const WITH_GAP = new RegExp(`(?:${TOKEN.source})[ \\t]*(?:\\r?\\n){0,2}`)

export function hasToken(text: string): boolean {
  return TOKEN.test(text)
}

export function withHeadingUnderToken(text: string, heading: string): string {
  const end = /\r?\n/.exec(text)?.[0] ?? '\n'
  return text.replace(TOKEN, (token) => token + end + end + heading)
}

/** Takes out the marker above a release's heading, which then stands where the marker stood. */
export function withoutToken(text: string): string {
  return text.replace(WITH_GAP, '')
}
