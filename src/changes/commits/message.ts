import type { Change } from '../change.ts'

/** One thing that a commit says it did. */
export type Statement = Omit<Change, 'sha'>

export interface Message {
  head: Statement
  /** The conventional lines of a squash commit's list. */
  listed: Statement[]
  /** The commits named in `This reverts commit …` lines. */
  reverts: string[]
}

const TYPES = new Set('feat fix perf revert docs style refactor test tests build ci chore'.split(' '))
const HEADER = /^([a-z]+)(!?)(?:\(((?:[^()]|\([^()]*\))*)\))?(!?):[ \t]*(?![:\s])(.+)$/is
const BREAKING = /^(?:\* )?BREAKING[ -]CHANGES?(?::|$)/
const FOOTER = /^(?:[A-Z]\w*(?:-\w+)+: |(?:Close[sd]?|Fix(?:e[sd])?|Resolve[sd]?|Refs?):? #|-{3,}$)/i
const CLOSES = /\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?):? #(\d+)\b/gi
/** Most bodies are prose, with no list, footer, issue or revert to read. */
const TELLING = /\* |BREAKING|#\d|This reverts commit/i
const GIT_REVERT = /^(?:Revert|Reapply) "(.+)"(?: \(#\d+\))?$/s

function readTitle(line: string): Statement {
  const title = line.trim()
  if (GIT_REVERT.test(title)) return { title, type: 'revert', subject: title }
  if (BREAKING.test(title)) {
    const subject = title.replace(BREAKING, '').trim() || title
    return { title, subject, breaking: subject }
  }
  const [, word = '', early, scope, late, subject = ''] = HEADER.exec(title) ?? []
  const type = word.toLowerCase().replace(/^feature$/, 'feat')
  const isBreaking = Boolean(early) || Boolean(late)
  // In `README: x` and `runtime: x` the word names an area, and is part of the subject.
  if (!TYPES.has(type) && !isBreaking) return { title, subject: title }
  return {
    title,
    type,
    ...(scope?.trim() && { scope: scope.trim() }),
    subject,
    ...(isBreaking && { breaking: subject }),
  }
}

/** git's own `Revert "x"` has a type, but shows no convention. */
export function isConventional({ type, title }: Statement): boolean {
  return type !== undefined && !GIT_REVERT.test(title)
}

/** The title that a revert quotes. */
export function revertedTitle(statement: Statement): string | undefined {
  if (statement.type !== 'revert') return undefined
  return GIT_REVERT.exec(statement.title)?.[1] ?? withoutPullNumber(statement.subject).replace(/^"(.+)"$/s, '$1')
}

export function withoutPullNumber(title: string): string {
  return title.replace(/ \(#\d+\)$/, '')
}

export function readMessage(message: string): Message {
  const whole = message.trim()
  const titleEnd = whole.search(/[\r\n]|$/)
  const head = readTitle(whole.slice(0, titleEnd))
  if (!TELLING.test(whole.slice(titleEnd))) return { head, listed: [], reverts: [] }
  const body = withoutCode(whole.split(/\r\n?|\n/).slice(1))
  const text = body.join('\n')
  const closes = new Set(Array.from(text.matchAll(CLOSES), ([, issue = '']) => issue))
  // A bot's update quotes the dependency's own changelog.
  const isQuoting = /^deps(?:-dev)?$/.test(head.scope ?? '') && /^<details>|^#+ Release Notes/im.test(text)
  if (closes.size > 0 && !isQuoting) head.closes = [...closes]
  return {
    head,
    listed: isQuoting ? [] : readBody(body, head),
    reverts: Array.from(text.matchAll(/^This reverts commit ([\da-f]{7,64})\b/gim), ([, sha = '']) => sha),
  }
}

function withoutCode(lines: readonly string[]): string[] {
  const kept: string[] = []
  let fenceAt: number | undefined
  for (const line of lines) {
    kept.push(line.trimEnd())
    if (!/^ {0,3}(?:`{3,}[^`]*|~{3,}.*)$/.test(line)) continue
    // Lines go only once their fence closes, so that a stray one hides no footer.
    if (fenceAt !== undefined) kept.splice(fenceAt, Infinity, '')
    fenceAt = fenceAt === undefined ? kept.length - 1 : undefined
  }
  return kept
}

/** Collects the list, and gives each breaking footer to the statement above it. */
function readBody(lines: readonly string[], head: Statement): Statement[] {
  const listed = new Map<number, Statement>()
  const lineOf = new Map<string, number>()
  const explained = new Set<Statement>()
  let owner = head
  for (const [at, line] of lines.entries()) {
    if (BREAKING.test(line)) {
      const text = footerAt(lines, at) || owner.subject
      owner.breaking = explained.has(owner) ? `${owner.breaking ?? ''} ${text}` : text
      explained.add(owner)
    } else if (line.startsWith('* ')) {
      const statement = readTitle(line.slice(2))
      const undone = revertedTitle(statement)
      owner = isConventional(statement) ? statement : head
      if (undone !== undefined && listed.delete(lineOf.get(undone) ?? -1)) continue
      if (owner === statement) listed.set(at, statement)
      lineOf.set(statement.title, at)
    }
  }
  return [...listed.values()]
}

/** The first paragraph of a footer, on one line. */
function footerAt(lines: readonly string[], start: number): string {
  const words = [(lines[start] ?? '').replace(BREAKING, '').trim()].filter(Boolean)
  for (let at = start + 1; at < lines.length; at++) {
    const line = lines[at] ?? ''
    const isStatement = line.startsWith('* ') && isConventional(readTitle(line.slice(2)))
    if (isStatement || BREAKING.test(line) || FOOTER.test(line) || (line === '' && words.length > 0)) break
    if (line !== '') words.push(line.trim())
  }
  return words.join(' ')
}
