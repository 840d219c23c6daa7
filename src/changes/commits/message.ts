import type { Change } from '../change.ts'
import { ownWords } from './quotes.ts'

/** One thing that a commit says it did. */
export type Statement = Omit<Change, 'sha'>

export interface Message {
  head: Statement
  /** The conventional lines of a squash commit's list. */
  listed: Statement[]
  /** The commits named in `This reverts commit …` lines. */
  reverts: string[]
  /** The commit that `git cherry-pick -x` names. */
  pickedFrom?: string
  /** It says `[skip release]`. */
  isSkipped: boolean
}

const TYPES = new Set('feat fix perf revert docs style refactor test tests build ci chore'.split(' '))
const HEADER = /^([a-z][a-z\d_-]*)(!?)(?:\(((?:[^()]|\([^()]*\))*)\))?(!?)(?::(?!:)|：)[ \t]*(?!\s)(.+)$/is
/** What people put before the type: emoji, and tickets such as `[AB-1]`, `AB-1:` or `#12`. */
const LEAD =
  /^(?:(?:[\p{So}\p{Sk}\u200d]|\ufe0f|:[\w+-]{1,40}:) *|(?:\[[^[\]]{1,40}\]|\(?(?:[A-Z][A-Z\d]{1,9}-|#)\d+\b\)?)(?::| -)? *){1,8}/u
const TICKET = /\[[^[\]]*\d\]|(?:[A-Z][A-Z\d]+-|#)\d+/g
const SKIP = /(?<!`)\[(?:skip[ -]release|release[ -]skip)\]/i
const BREAKING = /^(?:\* )?BREAKING[ -]CHANGES?(?::|$)/
const FOOTER = /^(?:[A-Z]\w*(?:-\w+)+: |(?:Close[sd]?|Fix(?:e[sd])?|Resolve[sd]?|Refs?):? #|-{3,}$)/i
const CLOSES = /\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?):? #(\d+)\b/gi
/** Most bodies are prose, with no list, footer, issue or revert to read. */
const TELLING = /\* |BREAKING|#\d|This reverts commit|cherry picked|Release-As|skip/i
const GIT_REVERT = /^(?:Revert|Reapply) "(.+)"(?: \(#\d+\))?$/s

function readTitle(line: string): Statement {
  const title = line.trim()
  if (GIT_REVERT.test(title)) return { title, type: 'revert', subject: title }
  if (BREAKING.test(title)) {
    const subject = title.replace(BREAKING, '').trim() || title
    return { title, subject, breaking: subject }
  }
  const lead = LEAD.exec(title)?.[0] ?? ''
  const [, word = '', early, scope, late, words = ''] = HEADER.exec(title.slice(lead.length)) ?? []
  const subject = lead ? [...(lead.match(TICKET) ?? []), words].join(' ') : words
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

/** What two statements share if they tell of the same change. */
export function keyOf({ type, scope, subject }: Statement): string {
  return [type, scope, withoutPullNumber(subject)].join('\n').toLowerCase()
}

export function readMessage(message: string): Message {
  const whole = message.trim()
  const titleEnd = whole.search(/[\r\n]|$/)
  const head = readTitle(whole.slice(0, titleEnd))
  if (!TELLING.test(whole.slice(titleEnd))) return { head, listed: [], reverts: [], isSkipped: SKIP.test(head.title) }
  const isUpdate = /^dep(?:s|endenc)/.test(head.scope ?? '') || /^(?:bump|update|upgrade) .*\d\.\d/i.test(head.subject)
  const body = ownWords(whole.split(/\r\n?|\n/).slice(1), isUpdate)
  const text = body.join('\n')
  const closes = new Set(Array.from(text.matchAll(CLOSES), ([, issue = '']) => issue))
  if (closes.size > 0) head.closes = [...closes]
  const releaseAs = [...text.matchAll(/^Release-As: *(\S+)$/gim)].at(-1)?.[1]
  if (releaseAs) head.releaseAs = releaseAs
  return {
    head,
    listed: readBody(body, head),
    reverts: Array.from(text.matchAll(/^This reverts commit ([\da-f]{7,64})\b/gim), ([, sha = '']) => sha),
    // In a squash's list, these two are about one of its lines.
    ...aboutWhole(head.title, text.slice(0, text.search(/^\* \S+: |$(?![^])/m))),
  }
}

function aboutWhole(title: string, text: string): Pick<Message, 'pickedFrom' | 'isSkipped'> {
  const pickedFrom = [...text.matchAll(/^\(cherry picked from commit ([\da-f]{7,64})\)$/gm)].at(-1)?.[1]
  return { pickedFrom, isSkipped: SKIP.test(title) || SKIP.test(text) }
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
      if (owner === statement && !SKIP.test(line)) listed.set(at, statement)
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
