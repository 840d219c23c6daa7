import type { Change } from '../change.ts'
import { footerParser, parseHeader } from './parser.ts'
import { ownWords } from './quotes.ts'
import { namesType, type CommitRules } from './rules.ts'

/** One thing that a commit says it did. */
export type Statement = Omit<Change, 'sha'>

export interface Message {
  head: Statement
  /** The conventional lines of a squash commit's list. */
  listed: Statement[]
  /** The paragraphs that are changes of their own, where the rules say so. */
  further?: Statement[]
  /** The commits named in `This reverts commit …` lines. */
  reverts: string[]
  /** The commit that `git cherry-pick -x` names. */
  pickedFrom?: string
  /** It says `[skip release]`. */
  isSkipped: boolean
}

const TYPES = new Set('feat fix perf revert docs style refactor test tests build ci chore'.split(' '))
/** What people put before the type: emoji, and tickets such as `[AB-1]`, `AB-1:` or `#12`. */
const LEAD =
  /^(?:(?:[\p{So}\p{Sk}\u200d]|\ufe0f|:[\w+-]{1,40}:) *|(?:\[[^[\]]{1,40}\]|\(?(?:[A-Z][A-Z\d]{1,9}-|#)\d+\b\)?)(?::| -)? *){1,8}/u
const TICKET = /\[[^[\]]*\d\]|(?:[A-Z][A-Z\d]+-|#)\d+/g
const SKIP = /(?<!`)\[(?:skip[ -]release|release[ -]skip)\]/i
/** Most bodies are prose, with no list, footer, issue or revert to read. */
const TELLING = /\* |BREAKING|#\d|This reverts commit|cherry picked|Release-As|skip/i
const FURTHER_CHANGE = new RegExp(
  String.raw`\r?\n\r?\n(?=(?:${[...TYPES].join('|')})(?:\(.{0,200}?\))?: )|\nBEGIN_NESTED_COMMIT\r?\n`,
)
const GIT_REVERT = /^(?:Revert|Reapply) "(.+)"(?: \(#\d+\))?$/s

function readTitle(line: string, rules?: CommitRules): Statement {
  const title = line.trim()
  if (GIT_REVERT.test(title)) return { title, type: 'revert', subject: title }
  const { opening } = footerParser(rules?.breakingKeywords)
  if (opening.test(title)) {
    const subject = title.replace(opening, '').trim() || title
    return { title, subject, breaking: subject }
  }
  const lead = LEAD.exec(title)?.[0] ?? ''
  const header = parseHeader(title.slice(lead.length))
  if (!header) return { title, subject: title }
  const { scope, isBreaking } = header
  const subject = [...(lead.match(TICKET) ?? []), header.subject].join(' ')
  const type = header.type.toLowerCase().replace(/^feature$/, 'feat')
  // In `README: x` and `runtime: x` the word names an area, and is part of the subject.
  if (!TYPES.has(type) && !isBreaking && !(rules && namesType(rules, type))) return { title, subject: title }
  return {
    title,
    type,
    ...(scope && { scope }),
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

/** What two statements share if they tell of the same change. */
export function keyOf({ type, scope, subject }: Statement): string {
  return [type, scope, withoutPullNumber(subject)].join('\n').toLowerCase()
}

export function readMessage(message: string, rules?: CommitRules): Message {
  if (!rules?.readsParagraphs) return readPart(message, rules)
  const whole = readPart(message, rules)
  if (!FURTHER_CHANGE.test(message)) return whole
  const [first = '', ...others] = [whole.head.title, ...ownBody(message, whole.head)].join('\n').split(FURTHER_CHANGE)
  // What it reverts, or that it is skipped, is said of the whole commit.
  const { head, listed } = readPart(first, rules)
  const parts = others.map((part) => readPart(part.replace(/^END_NESTED_COMMIT[^]*/m, ''), rules))
  const further = parts.map((part) => part.head).filter(isConventional)
  return { ...whole, head, listed: [...listed, ...parts.flatMap((part) => part.listed)], further }
}

function ownBody(message: string, head: Statement): string[] {
  const isUpdate = /^dep(?:s|endenc)/.test(head.scope ?? '') || /^(?:bump|update|upgrade) .*\d\.\d/i.test(head.subject)
  return ownWords(
    message
      .trim()
      .split(/\r\n?|\n/)
      .slice(1),
    isUpdate,
  )
}

function readPart(message: string, rules?: CommitRules): Message {
  const whole = message.trim()
  const titleEnd = whole.search(/[\r\n]|$/)
  const head = readTitle(whole.slice(0, titleEnd), rules)
  if (!TELLING.test(whole.slice(titleEnd)) && !rules?.breakingKeywords?.length)
    return { head, listed: [], reverts: [], isSkipped: SKIP.test(head.title) }
  const body = ownBody(whole, head)
  const text = body.join('\n')
  const releaseAs = [...text.matchAll(/^Release-As: *(\S+)$/gim)].at(-1)?.[1]
  if (releaseAs) head.releaseAs = releaseAs
  return {
    head,
    listed: readBody(body, head, rules),
    reverts: Array.from(text.matchAll(/^This reverts commit ([\da-f]{7,64})\b/gim), ([, sha = '']) => sha),
    // In a squash's list, these two are about one of its lines.
    ...aboutWhole(head.title, text.slice(0, text.search(/^\* \S+: |$(?![^])/m))),
  }
}

function aboutWhole(title: string, text: string): Pick<Message, 'pickedFrom' | 'isSkipped'> {
  const pickedFrom = [...text.matchAll(/^\(cherry picked from commit ([\da-f]{7,64})\)$/gm)].at(-1)?.[1]
  return { pickedFrom, isSkipped: SKIP.test(title) || SKIP.test(text) }
}

/** Collects the list and the closed issues, and gives each breaking footer to the statement above it. */
function readBody(lines: readonly string[], head: Statement, rules: CommitRules | undefined): Statement[] {
  const footers = footerParser(rules?.breakingKeywords)
  const listed = new Map<number, Statement>()
  const lineOf = new Map<string, number>()
  let owner = head
  let part = { owner, lines: [] as string[] }
  const parts = [part]
  for (const [at, line] of lines.entries()) {
    const isFooter = footers.opening.test(line)
    const item = !isFooter && line.startsWith('* ') ? readTitle(line.slice(2), rules) : undefined
    if (item) owner = isConventional(item) ? item : head
    if (isFooter || owner === item) parts.push((part = { owner, lines: [] }))
    part.lines.push(line)
    const undone = item && revertedTitle(item)
    if (!item || (undone !== undefined && listed.delete(lineOf.get(undone) ?? -1))) continue
    if (owner === item && !SKIP.test(line)) listed.set(at, item)
    lineOf.set(item.title, at)
  }

  const explained = new Set<Statement>()
  const [closed, mentioned] = [new Set<string>(), new Set<string>()]
  for (const { owner: about, lines: own } of parts) {
    const { breaking, closes, mentions } = footers.parse(own)
    for (const issue of closes) closed.add(issue)
    for (const issue of mentions) mentioned.add(issue)
    if (breaking === undefined) continue
    const text = breaking || about.subject
    about.breaking = explained.has(about) ? `${about.breaking ?? ''} ${text}` : text
    explained.add(about)
  }
  if (closed.size > 0) head.closes = [...closed]
  if (mentioned.size > 0) head.mentions = [...mentioned]
  return [...listed.values()]
}
