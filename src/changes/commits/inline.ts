interface Piece {
  text: string
  isCode: boolean
}

/** Where another tool writes a commit's words differently. */
export interface Spelling {
  /** What stands for `@name`, in place of a code span. */
  mention?: (found: string, repositoryUrl: string | undefined) => string | undefined
  /** Angle brackets are written as entities. */
  hasEntities?: boolean
  /** The folder that `#12` links to. Null for no link. */
  issuePath?: string | null
}

const SPECIAL = new RegExp(
  [
    /(?<url>\bhttps?:\/\/[^\s<`\\]+)/,
    /(?<comment><!--)/,
    /(?<tag>(?:\b\w+)?<(?!!--)[a-z/!?](?:[^<>`]*>|[\w@-]*))/,
    /(?<mention>(?<![a-z\d])@[a-z\d][\w@-]*(?:[./][\w@-]+)*)/,
    /(?<issue>(?<![\w&/[])#\d+(?![\w@]))/,
    /(?<entity>&(?=#?\w+;))/,
    /(?<bracket>\[(?=[^[\]]{0,200}\]\((?!https?:))|\](?=\((?!https?:)))/,
    /(?<mark>\*+|~+|(?<![a-z\d_])_+|(?<!_)_+(?![a-z\d_]))/,
    /`|\\(?![a-z\d ])/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gi',
)

/** For each mark of emphasis, where it can open some and where it can close it. */
const EMPHASIS = new Map([
  ['*', [/\*[^\s*]/, /[^\s*]\*/]],
  ['~', [/~[^\s~]/, /[^\s~]~/]],
  ['_', [/(?<![a-z\d_])_+[^\s_]/i, /[^\s_]_+(?![a-z\d_])/i]],
])

/** After a bullet, these would start a heading, a quote, a list, a rule, a fence or a link's definition. */
const BLOCK_START = /^(?:#{1,6}(?: |$)|>|[-+*](?: |$)|[-*_ ]{2,}$|~~~|\[[^\]]*\]:)/

/**
 * Turns a commit's words into one line of Markdown that shows them all and mentions no one. Code spans do most of the
 * work, as they also read well in a plain-text changelog. With `repositoryUrl`, `#12` becomes a link.
 */
export function inlineMarkdown(text: string, repositoryUrl?: string, spelling: Spelling = {}): string {
  const line = text.replace(/[\p{Cc}\u2028\u2029]/gu, ' ').trim()
  const paired = /[*~_]/.test(line) ? pairedMarks(line) : []
  const pieces = (line.includes('`') ? splitCodeSpans(line) : [{ text: line, isCode: false }])
    .flatMap((piece) => (piece.isCode ? piece : escaped(piece.text, paired, repositoryUrl, spelling)))
    .filter((piece) => piece.text !== '')
  // Two spans that touch would be read as one run of backticks.
  const joined = pieces.map((piece, at) => (piece.isCode && pieces[at - 1]?.isCode ? ' ' : '') + piece.text).join('')
  return BLOCK_START.test(joined) ? `\\${joined}` : joined
}

/** A mark that has no partner shows as it is, and reads better without a backslash. */
function pairedMarks(line: string): string[] {
  return [...EMPHASIS].flatMap(([mark, [opener, closer]]) => {
    const start = opener?.exec(line)?.index
    return start !== undefined && closer?.test(line.slice(start)) ? mark : []
  })
}

function escaped(
  text: string,
  paired: readonly string[],
  repositoryUrl: string | undefined,
  spelling: Spelling,
): Piece[] {
  const { mention, hasEntities, issuePath = 'issues' } = spelling
  if (hasEntities && /[<>]/.test(text))
    return text
      .split(/([<>])/)
      .flatMap((part, at) =>
        at % 2 === 0
          ? escaped(part, paired, repositoryUrl, spelling)
          : { text: part === '<' ? '&lt;' : '&gt;', isCode: false },
      )
  const issuesUrl = repositoryUrl && issuePath ? `${repositoryUrl}/${issuePath}` : undefined
  const pieces: Piece[] = []
  let from = 0
  for (const { 0: found, index, groups = {} } of text.matchAll(SPECIAL)) {
    // A pair of stars could also close the bold of a scope.
    if (groups.mark && !paired.includes(found.charAt(0)) && !found.startsWith('**')) continue
    pieces.push({ text: text.slice(from, index), isCode: false })
    const own = groups.mention && mention?.(found, repositoryUrl)
    pieces.push({
      text: own ?? replacement(found, groups, issuesUrl),
      isCode: !own && Boolean(groups.tag ?? groups.mention),
    })
    from = index + found.length
  }
  return [...pieces, { text: text.slice(from), isCode: false }]
}

function replacement(found: string, kind: Partial<Record<string, string>>, issuesUrl: string | undefined): string {
  if (kind.url) return found
  if (kind.mark) return found.replace(/./g, '\\$&')
  if (kind.comment) return '&lt;!--'
  if (kind.tag ?? kind.mention) return `\`${found}\``
  if (kind.issue) return issuesUrl ? `[${found}](${issuesUrl}/${found.slice(1)})` : found
  return kind.entity ? '&amp;' : `\\${found}`
}

/** A span runs from some backticks to the next run of as many. */
function splitCodeSpans(text: string): Piece[] {
  const closers = new Map<number, number>()
  const nearest = new Map<number, number>()
  const runs = [...text.matchAll(/`+/g)]
  for (const { 0: run, index } of runs.toReversed()) {
    const closer = nearest.get(run.length)
    if (closer !== undefined) closers.set(index, closer + run.length)
    nearest.set(run.length, index)
  }

  const pieces: Piece[] = []
  let from = 0
  for (const { index } of runs) {
    const end = closers.get(index)
    if (index < from || end === undefined) continue
    pieces.push({ text: text.slice(from, index), isCode: false }, { text: text.slice(index, end), isCode: true })
    from = end
  }
  return [...pieces, { text: text.slice(from), isCode: false }]
}
