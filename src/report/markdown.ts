import { unindented } from '../common/unindent.ts'
import type { Problem } from '../common/problem.ts'
import { count } from '../common/words.ts'
import type { FileDiff, ReleaseSummary, Result } from '../api/result.ts'
import { fit, type Block } from './fit.ts'
import { codeSpan, escaped, fenced, folded, htmlCode, link, quoted } from './markdown-text.ts'
import { FOLLOW_UP, headline, leftOut, placeOf, stepsTitle, titleFor, worstFirst, type RunKind } from './wording.ts'

interface Page {
  /** The most bytes that the page may have. */
  limit: number
  runKind?: RunKind
  /** The workflow run, whose log has all that did not fit. */
  runUrl?: string
}

/** GitHub shows a quote that opens with one of these as a coloured box. */
const ALERTS: Record<Problem['level'], string> = { error: 'CAUTION', warning: 'WARNING', notice: 'NOTE' }

/** The whole result: the answer and why, what is wrong, the notes, and then the rest folded. */
export function markdownReport(result: Result, { limit, runKind, runUrl }: Page): string {
  const { releases } = result
  const diffs = releases.flatMap(({ files }) => files).map(foldedDiff)
  const followUpDiffs = releases.flatMap(({ followUp }) => followUp?.files ?? []).map(foldedDiff)
  const steps = result.steps.map((step, index) => `${index + 1}. ${escaped(step)}`).join('\n')
  // With no release, a notice is the answer.
  const asides = result.problems.filter(({ level }) => level === 'notice' && releases.length > 0)
  const asideText = asides.flatMap(problemParts).join('\n\n')

  const hasTable = releases.length > 1

  const blocks = [
    ...block(`## ${escaped(headline(result, runKind, hasTable ? count(releases.length, 'package') : undefined))}`),
    ...(hasTable ? [] : releases.flatMap(why)),
    ...worstFirst(result.problems.filter((problem) => !asides.includes(problem))).flatMap(alert),
    ...block(hasTable ? overview(releases) : '', 'notes'),
    ...releases.flatMap((release) =>
      titled(titleFor('Notes', release, result), 'notes', [release.notes.trim() && quoted(unindented(release.notes))]),
    ),
    ...leftOut(result).flatMap(({ title, summary, items }) =>
      titled(title, 'details', [escaped(summary), items.map((item) => `- ${escaped(item)}`).join('\n')]),
    ),
    ...titled('Changes', 'details', diffs),
    ...titled(FOLLOW_UP, 'details', followUpDiffs),
    ...block(steps || asideText ? '---' : ''),
    ...block(steps && folded(stepsTitle(result.status), steps)),
    ...block(asideText && folded(count(asides.length, 'notice'), asideText)),
  ]
  const log = "the run's log"
  return fit(blocks, limit, `_Shortened to fit. The rest is in ${runUrl ? link(log, runUrl) : log}._`)
}

function block(markdown: string, kind: Block['kind'] = 'text'): Block[] {
  return markdown ? [{ kind, markdown }] : []
}

function titled(title: string, kind: Block['kind'], parts: string[]): Block[] {
  const body = parts.flatMap((part) => block(part, kind))
  return body.length > 0 ? [...block(`### ${escaped(title)}`), ...body] : []
}

function why({ tag, sha, url, reasons, untagged }: ReleaseSummary): Block[] {
  const facts = [
    sha && !untagged && `Tag ${codeSpan(tag)} is on commit ${codeSpan(sha.slice(0, 7))}.`,
    url && link('See it on GitHub', url),
  ]
  const list = reasons.map((reason) => `- ${escaped(reason)}`)
  return [...block(facts.filter(Boolean).join(' ')), ...block(list.join('\n'))]
}

function overview(releases: readonly ReleaseSummary[]): string {
  const rows = releases.map(({ name, previous, version, url, reasons }) => [
    escaped(name),
    escaped(previous ?? ''),
    url ? link(version, url) : `**${escaped(version)}**`,
    reasons.map(escaped).join(' '),
  ])
  return [['Package', 'From', 'To', 'Why'], ['---', '---', '---', '---'], ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n')
}

function foldedDiff({ path, diff }: FileDiff): string {
  const hunks = diff.slice(Math.max(0, diff.indexOf('\n@@')))
  const [added, removed] = [/^\+/gm, /^-/gm].map((sign) => hunks.match(sign)?.length ?? 0)
  return folded(`${htmlCode(path)} +${added ?? 0} −${removed ?? 0}`, fenced(diff, 'diff'))
}

/** Lines after a text's first are a list of files or a command's output, so they keep their layout. */
function problemParts(problem: Problem): [words: string, ...listings: string[]] {
  const linesOf = (text = '') => text.trim().split(/\r?\n/)
  const [message = '', ...moreMessage] = linesOf(problem.message)
  const [help = '', ...moreHelp] = linesOf(problem.help)
  const place = placeOf(problem)
  const origin = `${codeSpan(problem.code)}${place ? ` in ${codeSpan(place)}` : ''}`
  const words = [`**${escaped(message)}**`, escaped(help), origin]
  const listings = [moreMessage, moreHelp].filter((lines) => lines.length > 0)
  return [words.filter(Boolean).join('<br>'), ...listings.map((lines) => fenced(lines.join('\n'), 'text'))]
}

function alert(problem: Problem): Block[] {
  const [words, ...listings] = problemParts(problem)
  return [...block(`> [!${ALERTS[problem.level]}]\n> ${words}`), ...listings.flatMap((each) => block(each, 'details'))]
}
