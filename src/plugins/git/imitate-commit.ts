import type { Commit } from '../../changes/commits/changes.ts'
import { announcesRelease, saysOnlyRelease, subjectOf } from '../../changes/commits/housekeeping.ts'
import { formatDate } from '../../common/date-format.ts'
import type { PastRelease, PlanContext } from '../../api/context.ts'
import type { CommitSpec } from '../../api/plugin.ts'
import { replaceSpans } from '../../formats/field.ts'
import { mentionsOf } from '../../stamp/mentions.ts'

/** A tag may sit on a last-minute fix, so this many releases before the last are asked too. */
const EARLIER = 2
/** How many released commits are read for their subjects. */
export const LOOK_BACK = 30

/** A message like that of the latest release whose commit was made for it. */
export async function imitateLastCommit(context: PlanContext): Promise<CommitSpec | undefined> {
  const { history } = context
  const { last, lastCommit, releases } = history
  if (!last) return undefined
  const likeLast = imitate(context, last, lastCommit)
  // Some tools name the package and its version where one is released, and neither where several are.
  const isAlone = () => context.together.length === 1
  const suits = ({ subject }: Imitation) => !context.workspace?.writersOf || /\d/.test(subject) === isAlone()
  if (likeLast?.isPlain && suits(likeLast)) return likeLast.spec
  const earlier = releases.slice(releases.indexOf(last) + 1).slice(0, EARLIER)
  const commits = await history.commitsOf(earlier)
  const all = [likeLast, ...earlier.map((release, at) => imitate(context, release, commits[at]))].flatMap(
    (it) => it ?? [],
  )
  // Words that two releases have used around their versions are the usual ones, whatever they are.
  const isUsual = (one: Imitation) => all.some((other) => other !== one && other.subject === one.subject)
  const usable = all.filter((each) => each.isPlain || isUsual(each))
  const usual = usable.find(suits) ?? usable[0]
  return (usual ?? (await imitateUntagged(context, [last, ...earlier])))?.spec
}

/** The tags may sit on merges or on fixes, some commits after those that were made for the releases. */
async function imitateUntagged(context: PlanContext, releases: readonly PastRelease[]) {
  const { commits } = await context.history.released(LOOK_BACK)
  const naming = (release: PastRelease) =>
    commits.filter(({ message }) => mentionsOf(subjectOf(message), release.version).length > 0)
  return releases
    .flatMap((release) => naming(release).map((commit) => imitate(context, release, commit)))
    .find(
      (each) =>
        each?.isPlain && !/\b(?:docs?|notes|date|after|back|post|next|change ?log|changes)\b/i.test(each.subject),
    )
}

interface Imitation {
  spec: CommitSpec
  subject: string
  /** Its words are true of any release. */
  isPlain: boolean
}

function imitate(context: PlanContext, release: PastRelease, commit: Commit | undefined): Imitation | undefined {
  if (!commit) return undefined
  // A merged pull request's title follows GitHub's own line.
  const text = commit.message.replace(/^Merge pull request #\d+ from [^\n]*\n\s*/, '')
  const subject = subjectOf(text)
  const { releases, last = release } = context.history
  const before = releases[releases.indexOf(release) + 1]?.version

  const own = mentionsOf(subject, release.version).map((span) => ({ ...span, text: context.version }))
  const spans = [
    ...own,
    ...(before ? mentionsOf(subject, before) : []).map((span) => ({ ...span, text: last.version })),
    ...[...subject.matchAll(/\b\d{4}-\d\d-\d\d\b/g)].map(({ index, 0: date }) => ({
      start: index,
      end: index + date.length,
      text: formatDate(context.moment, 'yyyy-MM-dd'),
    })),
  ]
    .sort((a, b) => a.start - b.start)
    .filter((span, at, all) => span.start >= (all[at - 1]?.end ?? 0))
  if (own.length === 0 && (spans.length > 0 || !announcesRelease(subject))) return undefined
  const blanked = spans.map((span) => ({ ...span, text: ' ' }))
  const isPlain = saysOnlyRelease(replaceSpans(subject, blanked), context.name)

  const body = text.split('\n').slice(1)
  const carriedNotes = body.some((line) => /^#{1,3} /.test(line))
  const next = replaceSpans(subject, spans)
  const spec = {
    message: next + (carriedNotes && context.notes ? `\n\n${context.notes}` : ''),
    signoff: body.some((line) => line.startsWith('Signed-off-by: ')),
  }
  return { spec, subject: next, isPlain }
}
