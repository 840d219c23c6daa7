import { isError, type Problem } from '../common/problem.ts'
import type { ReleaseSummary, Result, Status } from '../api/result.ts'
import { paragraphs } from '../common/words.ts'
import { printable, printableLines } from './safe-text.ts'
import { FOLLOW_UP, headline, leftOut, placeOf, stepsTitle, titleFor, worstFirst, type RunKind } from './wording.ts'

export type Style = 'bold' | 'dim' | 'red' | 'green' | 'yellow' | 'cyan'
export type Paint = (style: Style, text: string) => string

export const plain: Paint = (_style, text) => text

const STATUS_STYLE: Record<Status, Style> = {
  planned: 'cyan',
  released: 'green',
  resumed: 'green',
  proposed: 'green',
  nothing: 'cyan',
  superseded: 'yellow',
  refused: 'red',
  unfinished: 'red',
}

const LEVEL_STYLE: Record<Problem['level'], Style> = { error: 'red', warning: 'yellow', notice: 'cyan' }

/** The whole result: the answer, why, problems, notes, steps and diffs. */
export function terminalReport(result: Result, paint: Paint, runKind?: RunKind): string {
  const steps = result.steps.map((step, index) => `${index + 1}. ${printable(step)}`)
  const section = (title: string, lines: string[]) =>
    lines.length > 0 ? [paint('bold', printable(title)), ...lines.map(indent)] : []
  const forEachRelease = (title: string, lines: (release: ReleaseSummary) => string[]) =>
    result.releases.map((release) => section(titleFor(title, release, result), lines(release)))

  return paragraphs([
    answer(result, paint, runKind),
    ...forEachRelease('Why', ({ reasons }) => reasons.map((reason) => `- ${printable(reason)}`)),
    ...worstFirst(result.problems).map((problem) => problemLines(problem, paint)),
    ...forEachRelease('Notes', ({ notes }) => (notes.trim() ? printableLines(notes.trimEnd()) : [])),
    ...leftOut(result).map(({ title, summary, items }) =>
      section(title, [summary, ...items.map((item) => `- ${printable(item)}`)]),
    ),
    section(stepsTitle(result.status), steps),
    ...forEachRelease('Changes', ({ files }) => files.flatMap(({ diff }) => diffLines(diff, paint))),
    ...forEachRelease(FOLLOW_UP, ({ followUp }) => followUp?.files.flatMap(({ diff }) => diffLines(diff, paint)) ?? []),
  ])
}

/** What is new in a result, for a reader who has just seen its plan. */
export function terminalOutcome(result: Result, plan: Result, paint: Paint): string {
  const key = ({ level, code, message, file, line }: Problem) => JSON.stringify([level, code, message, file, line])
  const seen = new Set(plan.problems.map(key))
  const unseen = result.problems.filter((problem) => !seen.has(key(problem)))
  return paragraphs([answer(result, paint), ...worstFirst(unseen).map((problem) => problemLines(problem, paint))])
}

/** For the foot of a refused plan, whose diffs may have scrolled its errors out of sight. */
export function terminalVerdict(result: Result, paint: Paint): string {
  const firstLine = ({ code, message }: Problem) => `[${code}] ${message.split('\n', 1)[0] ?? ''}`
  const errors = result.problems.filter(isError).map(firstLine)
  if (errors.length === 0 || result.releases.every(({ files }) => files.length === 0)) return ''
  return `\n${paragraphs([[...answer(result, paint), ...errors.map(printable).map(indent)]])}`
}

export function terminalProblems(problems: readonly Problem[], paint: Paint): string {
  return paragraphs(worstFirst(problems).map((problem) => problemLines(problem, paint)))
}

function answer(result: Result, paint: Paint, runKind?: RunKind): string[] {
  const links = result.releases.flatMap(({ tag, sha, url, untagged }) => [
    ...(sha && !untagged ? [`Tag ${tag} is on commit ${sha.slice(0, 7)}`] : []),
    ...(url ? [url] : []),
  ])
  const title = paint('bold', paint(STATUS_STYLE[result.status], printable(headline(result, runKind))))
  return [title, ...links.map(printable).map(indent)]
}

export function problemLines(problem: Problem, paint: Paint): string[] {
  const place = placeOf(problem)
  const label = paint('bold', paint(LEVEL_STYLE[problem.level], `${problem.level} [${printable(problem.code)}]`))
  const help = problem.help ? printableLines(problem.help.trimEnd()) : []
  return [
    place ? `${label} ${printable(place)}` : label,
    ...printableLines(problem.message.trimEnd()).map(indent),
    ...help.map((line, index) => indent(index === 0 ? `${paint('bold', 'help:')} ${line}` : line)),
  ]
}

const DIFF_STYLE: Partial<Record<string, Style>> = { '+': 'green', '-': 'red', '@': 'cyan', '\\': 'dim' }

export function diffLines(diff: string, paint: Paint): string[] {
  const lines = printableLines(diff.trimEnd())
  const firstHunk = lines.findIndex((line) => line.startsWith('@@'))
  return lines.map((line, index) => {
    const style = index < firstHunk ? 'bold' : DIFF_STYLE[line.charAt(0)]
    return style ? paint(style, line) : line
  })
}

export function indent(line: string): string {
  return line.trim() && `  ${line}`
}
