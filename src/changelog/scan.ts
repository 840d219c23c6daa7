import { bulletOf, indentOf, splitLines, type Format, type Heading, type Line } from './lines.ts'

/** Splits a text into lines, and tells code, comments and headings from the rest. */
export function scan(text: string, format: Format): Line[] {
  const lines = splitLines(text)
  markFrontMatter(lines)
  if (format === 'rst') markRstComments(lines)
  else markBlocks(lines, format)
  markHeadings(lines, format)
  return lines
}

export function detectFormat(text: string, path: string): Format {
  if (/\.(?:md|markdown|mdx)$/i.test(path)) return 'markdown'
  // Their headings start with equals signs, as a text's may.
  if (/\.(?:adoc|asciidoc|rdoc)$/i.test(path)) return 'text'
  const sample = text.slice(0, 20_000)
  // Whichever comes first decides, as a Perl Changes file may hold # comments.
  const [, hashes] =
    /^(?:(#{1,6}) .{0,40}?(?:\d\.\d|unreleased|\$NEXT|upcoming|next release)|v?\d+\.\d)/im.exec(sample) ?? []
  if (hashes || /^# change ?log\b/i.test(sample)) return 'markdown'
  if (/\.re?st$/i.test(path)) return 'rst'
  if (!/^[=~^*-]{3,}\r?$/m.test(sample)) return 'text'
  if (/^\.\. |[ (]``\w|:\w{2,9}:`|`_/m.test(sample)) return 'rst'
  return sample.includes('](http') ? 'markdown' : 'text'
}

/** The settings that a site generator reads, between two lines of `---` or `+++`. */
function markFrontMatter(lines: Line[]): void {
  const fence = lines[0]?.text.trimEnd()
  if (fence !== '---' && fence !== '+++') return
  const end = lines.findIndex(({ text }, at) => at > 0 && text.trimEnd() === fence)
  const first = lines.slice(1, end).find(({ text }) => /^[^\s#]/.test(text))
  if (end === -1 || (first ? !/^["'\w-]+ *[:=](?:\s|$)/.test(first.text) : end > 2)) return
  for (const line of lines.slice(0, end + 1)) line.kind = 'code'
}

/** A comment that starts within a line of prose, and so must end within its paragraph. */
const LATE_COMMENT = 'prose <!--'

/** A block that is never closed is taken for prose, so that it cannot swallow the releases below it. */
function markBlocks(lines: Line[], format: Format): void {
  const unclosed = new Set<string>()
  for (let at = 0; at < lines.length; at++) {
    const block = blockFrom(lines[at]?.text.trim() ?? '', format)
    if (!block || unclosed.has(block.name)) continue
    let last = block.name === '<!--' ? at : at + 1
    while (last < lines.length && !block.closes(lines[last]?.text.trim() ?? '')) last++
    const closer = lines[last]?.text.trimEnd()
    if (!closer) {
      unclosed.add(block.name)
      continue
    }
    const kind = block.name === '<!--' && closer.endsWith('-->') ? 'comment' : 'code'
    for (const line of lines.slice(block.name === LATE_COMMENT ? at + 1 : at, last + 1)) line.kind = kind
    at = last
  }
}

function blockFrom(text: string, format: Format): { name: string; closes(text: string): boolean } | undefined {
  if (text.startsWith('<!--')) return { name: '<!--', closes: (line) => line.includes('-->') }
  if (text.lastIndexOf('<!--') > text.lastIndexOf('-->') && !text.includes('`')) {
    return { name: LATE_COMMENT, closes: (line) => line === '' || line.includes('-->') }
  }
  if (/^<pre[ >]/.test(text) && !text.includes('</pre>')) {
    return { name: '<pre', closes: (line) => line.includes('</pre>') }
  }
  const [opener = '', fence] = /^(?:[-*+] +)?(`{3,}|~{3,})/.exec(text) ?? []
  if (!fence || (fence.startsWith('~') ? format === 'text' : text.includes('`', opener.length))) return undefined
  return { name: fence.charAt(0), closes: (line) => line.startsWith(fence) && /^(?:`+|~+)$/.test(line) }
}

function markRstComments(lines: Line[]): void {
  let inComment = false
  for (const line of lines) {
    if (line.kind !== 'prose') continue
    if (indentOf(line.text) === 0) inComment = /^\.\.(?:$| (?![_[|]|[\w:-]{1,40}::))/.test(line.text)
    if (inComment) line.kind = 'comment'
  }
}

function markHeadings(lines: Line[], format: Format): void {
  const styles: string[] = []
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at]
    if (line?.kind !== 'prose') continue
    const heading = prefixed(line.text, format) ?? ruled(lines, at, format)
    if (!heading) continue
    if (heading.underline) {
      // Outside Markdown, the order in which the styles appear gives their levels.
      const style = heading.underline.charAt(0) + String(heading.size)
      if (!styles.includes(style)) styles.push(style)
      heading.rank = format === 'markdown' ? (style.startsWith('=') ? 1 : 2) : styles.indexOf(style) + 1
    }
    line.heading = heading
    at += heading.size - 1
  }
}

function prefixed(text: string, format: Format): Heading | undefined {
  if (format === 'rst') return undefined
  const [before] =
    (format === 'markdown' ? /^ {0,3}#{1,6}(?:[ \t]+|(?<=##)(?=v?\d+\.\d))/ : /^={1,6} +/).exec(text) ?? []
  if (!before) return undefined
  const rest = text.slice(before.length).trimEnd()
  const after = / (?:#{1,6}|={1,6})$/.exec(rest)?.[0] ?? ''
  return { title: rest.slice(0, rest.length - after.length), rank: before.trim().length, size: 1, before, after }
}

function ruled(lines: readonly Line[], at: number, format: Format): Heading | undefined {
  const overline = format === 'markdown' ? undefined : ruleOf(lines[at], format)
  const line = lines[overline ? at + 1 : at]
  const underline = ruleOf(lines[overline ? at + 2 : at + 1], format)
  if (!underline || line?.kind !== 'prose' || (overline && overline !== underline)) return undefined
  const indent = indentOf(line.text)
  if (bulletOf(line.text) || ruleOf(line, format) || (indent > 0 && !overline)) return undefined
  const before = line.text.slice(0, indent)
  const hasOverline = Boolean(overline)
  return { title: line.text.trim(), rank: 0, size: overline ? 3 : 2, before, after: '', underline, hasOverline }
}

function ruleOf(line: Line | undefined, format: Format): string | undefined {
  const text = line?.kind === 'prose' ? line.text.trimEnd() : ''
  const character = (format === 'markdown' ? /^[=-]{2}/ : /^[=~^"'+*#`_.:-]{3}/).exec(text)?.[0].charAt(0)
  return character && text === character.repeat(text.length) ? text : undefined
}
