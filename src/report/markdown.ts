import { unindented } from '../common/unindent.ts'
import type { Problem } from '../common/problem.ts'
import type { FileDiff, ReleaseSummary, Result } from '../model/result.ts'
import { fit, type Block } from './fit.ts'
import { codeSpan, escaped, fenced, folded, link, quoted } from './markdown-text.ts'
import { FOLLOW_UP, headline, placeOf, stepsTitle, titleFor, worstFirst, type Occasion } from './wording.ts'

export interface Page {
  /** The most bytes that the page may have. */
  limit: number
  occasion?: Occasion
  /** The workflow run, whose log has all that did not fit. */
  runUrl?: string
}

const LEVEL_LABEL: Record<Problem['level'], string> = { error: 'Error', warning: 'Warning', notice: 'Notice' }

/** The whole result: the answer, why, problems, notes, steps and folded diffs. */
export function markdownReport(result: Result, { limit, occasion, runUrl }: Page): string {
  const { releases } = result
  const foldedDiffs = (filesOf: (release: ReleaseSummary) => FileDiff[]) =>
    releases.flatMap(filesOf).map(({ path, diff }) => folded(path, fenced(diff, 'diff')))
  const steps = result.steps.map((step, index) => `${index + 1}. ${escaped(step)}`)

  const blocks = [
    ...block(`## ${escaped(headline(result, occasion))}`),
    ...releases.flatMap((release) => block(tagLine(release))),
    ...releases.flatMap((release) =>
      titled(titleFor('Why', release, result), 'text', [
        release.reasons.map((reason) => `- ${escaped(reason)}`).join('\n'),
      ]),
    ),
    ...worstFirst(result.problems).flatMap(problemBlocks),
    ...releases.flatMap((release) =>
      titled(titleFor('Notes', release, result), 'notes', [release.notes.trim() && quoted(unindented(release.notes))]),
    ),
    ...titled(stepsTitle(result.status), 'text', [steps.join('\n')]),
    ...titled(
      'Changes',
      'details',
      foldedDiffs(({ files }) => files),
    ),
    ...titled(
      FOLLOW_UP,
      'details',
      foldedDiffs(({ followUp }) => followUp?.files ?? []),
    ),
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

function tagLine({ tag, sha, url }: ReleaseSummary): string {
  const facts = [
    sha && `Tag ${codeSpan(tag)} is on commit ${codeSpan(sha.slice(0, 7))}.`,
    url && link('See it on GitHub', url),
  ]
  return facts.filter(Boolean).join(' ')
}

function problemBlocks(problem: Problem): Block[] {
  const place = placeOf(problem)
  const label = `**${LEVEL_LABEL[problem.level]}** ${codeSpan(problem.code)}${place ? ` in ${codeSpan(place)}` : ''}`
  return [...prose(`${label}:`, problem.message), ...(problem.help ? prose('_Help:_', problem.help) : [])]
}

/** Lines after the first are a list of files or a command's output, so they keep their layout. */
function prose(label: string, text: string): Block[] {
  const [first = '', ...rest] = text.trim().split(/\r?\n/)
  const more = rest.length > 0 ? fenced(rest.join('\n'), 'text') : ''
  return [...block(`${label} ${escaped(first)}`), ...block(more, 'details')]
}
