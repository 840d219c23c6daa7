import { formatDate } from '../../common/date-format.ts'
import { mentionsOf } from '../../stamp/mentions.ts'
import type { PlanContext } from '../../model/context.ts'
import type { CommitSpec } from '../../model/plugin.ts'

/** Words that say "this is a release", in the messages that people and tools write. */
const RELEASE_WORDS = new Set(
  `a and build bump bumped bumping change changelog changes chore ci cut date doc docs final for from it log main master
  maven new next no notes number of package plugin prep preparation prepare prepared preparing publish published rel
  release released releases releasing set skip stable tag tagged the this to up update updated v ver version versions is`.split(
    /\s+/,
  ),
)

/** A message like that of the last release's commit, where that commit was made for the release. */
export function imitateLastCommit(context: PlanContext): CommitSpec | undefined {
  const { last, lastCommit, releases } = context.history
  if (!last || !lastCommit || lastCommit.parents.length > 1) return undefined
  const [firstLine = '', ...body] = lastCommit.message.split('\n')
  const subject = firstLine.trim().replace(/ \(#\d+\)$/, '')
  const before = releases[releases.indexOf(last) + 1]?.version

  const spans = [
    ...mentionsOf(subject, last.version).map((span) => ({ ...span, text: context.version })),
    ...(before ? mentionsOf(subject, before) : []).map((span) => ({ ...span, text: last.version })),
    ...[...subject.matchAll(/\b\d{4}-\d\d-\d\d\b/g)].map(({ index, 0: date }) => ({
      start: index,
      end: index + date.length,
      text: formatDate(context.moment, 'yyyy-MM-dd'),
    })),
  ].sort((a, b) => a.start - b.start)
  if (!spans.some((span) => span.text === context.version)) return undefined

  let message = ''
  let fixedText = ''
  let at = 0
  for (const span of spans.filter((span, index) => span.start >= (spans[index - 1]?.end ?? 0))) {
    message += subject.slice(at, span.start) + span.text
    fixedText += `${subject.slice(at, span.start)} `
    at = span.end
  }
  if (!saysOnlyRelease(fixedText + subject.slice(at), context.name)) return undefined

  const carriedNotes = body.some((line) => /^#{1,3} /.test(line))
  return {
    message: message + subject.slice(at) + (carriedNotes && context.notes ? `\n\n${context.notes}` : ''),
    signoff: body.some((line) => line.startsWith('Signed-off-by: ')),
  }
}

/** False for `fix: crash in 1.2.3` and `Release 1.2.3 with faster parsing`, which would be untrue of another release. */
function saysOnlyRelease(text: string, name: string): boolean {
  const wordsOf = (phrase: string): string[] => phrase.toLowerCase().match(/[\p{L}\d]+/gu) ?? []
  const nameWords = wordsOf(name)
  const withoutScopeOrEmoji = text.replace(/^(\w+)\([^()]*\)/, '$1').replace(/:\w+:/g, '')
  return wordsOf(withoutScopeOrEmoji).every((word) => RELEASE_WORDS.has(word) || nameWords.includes(word))
}
