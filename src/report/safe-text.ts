// Control characters other than the tab and the line feed, and those that reorder the text around them.
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu

// The runner's string comparisons may skip invisible characters, so these patterns do too.
const COMMAND_AT_START = /^([\s\p{DI}]*):(?=\p{DI}*:)/u
const COMMAND_ANYWHERE = /(#\p{DI}*#\p{DI}*)\[/gu

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
}

/** The lines of a text, with all that a terminal would obey spelled out. A lone CR is shown, and ends no line. */
export function printableLines(text: string): string[] {
  return text.split(/\r?\n/).map((line) => line.replace(UNPRINTABLE, unicodeEscape))
}

/** For names and titles, which have one line. */
export function printable(text: string): string {
  return printableLines(text).join(' ')
}

/** A child's output, without its colours. */
export function printableOutput(text: string): string {
  // eslint-disable-next-line no-control-regex -- colour codes start with ESC
  return printableLines(text.replace(/\x1b\[[\d;]*m/g, '')).join('\n')
}

/** Breaks both forms of GitHub's workflow commands, `::name::` and `##[name]`, in text that is already printable. */
export function withoutCommands(text: string): string {
  return text
    .split('\n')
    .map((line) => line.replace(COMMAND_AT_START, '$1\\:').replace(COMMAND_ANYWHERE, '$1\\['))
    .join('\n')
}

/** JSON that is safe in a terminal and in a workflow's log, and parses to the same value. */
export function jsonText(result: object, indent = 0): string {
  return JSON.stringify(result, null, indent).replace(UNPRINTABLE, unicodeEscape).replace(COMMAND_ANYWHERE, '$1\\u005b')
}
