import { commitsOf, isReleasable, type Change } from '../../../changes/change.ts'
import { readChanges } from '../../../changes/commits/changes.ts'
import { notice, Problems, warning } from '../../../common/problem.ts'
import { listed } from '../../../common/words.ts'
import { isAncestor } from '../../../git/log.ts'
import { readPending } from '../../decide/pending.ts'
import { EditedFiles } from '../../plan/edited-files.ts'
import { withNotes } from '../../plan/edits.ts'
import { planNext } from '../../plan/next.ts'
import { writeNotes } from '../../plan/notes.ts'
import { planOf, type Landing, type Plan } from '../../plan/plan.ts'
import { planUpToLanding } from '../../plan/unlanded.ts'
import { readWritten, type WrittenRelease } from '../../plan/written.ts'
import { historyOf } from '../../survey/history/history.ts'
import type { Repository } from '../../survey/repository.ts'
import { reopened, repositoryAt } from '../../survey/survey.ts'
import type { Write } from '../../survey/tree.ts'
import { tagOnly } from '../tag-only.ts'
import { unpushed } from '../tip.ts'
import { notesIn } from './description.ts'
import { findMerged, type Merged } from './find-merged.ts'
import { pullRequest } from './landing.ts'
import { higherVersion, lateChanges, unreadLateStep } from './late.ts'
import { isWithdrawn, takeBack } from './take-back.ts'

type Found = WrittenRelease & { late: Change[] }

/** Only the run on the merged commit has that commit's build, so it may tag it even once the branch has moved on. */
const tagMerged: Landing = {
  ...tagOnly,
  async check({ repository: { checkout, remote, refs, root, commit } }) {
    const { branch } = root.context
    if (!remote || !refs.onRemote || branch === undefined) return []
    const tip = refs.onRemote.branches.get(branch)
    return tip && (await isAncestor(checkout.git, commit, tip)) ? [] : unpushed('pr')(branch, remote.name)
  },
}

/** The release of the last merged pull request. Where that one's version is too low, a new proposal in its place. */
export async function planMerged(repository: Repository, problems: Problems): Promise<Plan | undefined> {
  let takenBack: Write[] | undefined
  for await (const merged of findMerged(repository)) {
    // What is wrong at its commit matters only if that is released.
    const said = new Problems()
    const there = await repositoryAt(repository, merged.commit.sha, said)
    const written = await readWritten(there, merged.proposal.tags, said)
    if (written.length === 0) continue
    const what = `${nameOf(merged)}, for ${listed(written.map(({ decision }) => decision.tag))},`
    if (await isWithdrawn(repository, merged, written, takenBack ?? [])) {
      problems.add(notice('proposal-withdrawn', `${what} was reverted after its merge, so it is not released.`))
      continue
    }

    const { commits } = await historyOf(there)
    const found = written.map((each) => ({ ...each, late: lateChanges(each.decision, merged, commits) }))
    const uncounted = await Promise.all(
      found.map(async ({ decision, late }) => {
        // A change file that the pull request did not delete came late too.
        const { changes, ignoresCommits } = await readPending(decision.package, decision.context, said)
        return [...(ignoresCommits ? [] : late), ...changes.filter(({ file }) => file !== undefined)]
      }),
    )
    // A late pull request may call for more than its title shows.
    problems.add(...found.flatMap(({ decision }) => unreadLateStep(decision, merged, commits)))
    const needed = found.flatMap(({ decision }, at) => higherVersion(decision, uncounted[at] ?? []) ?? [])
    if (needed.length === 0 && !takenBack) {
      problems.add(...said.all)
      return planTagging(there, merged, found, problems)
    }
    if (needed.length > 0) {
      const message = `${what} is not tagged. It did not count ${titlesOf(uncounted.flat())}, and the version must be ${listed(needed)}.`
      problems.add(warning('late-commits', message, 'Merge the new release pull request, which takes its place.'))
    }
    takenBack = await takeBack(repository, merged, takenBack ?? [])
  }
  if (!takenBack) return undefined
  const without = await reopened(repository, { takenBack, tree: repository.tree.withWrites(takenBack) }, problems)
  return planNext(without, pullRequest, problems)
}

async function planTagging(
  there: Repository,
  merged: Merged,
  found: readonly Found[],
  problems: Problems,
): Promise<Plan> {
  const decisions = found.map(({ decision }) => ({ ...decision, reasons: [`${nameOf(merged)} was merged.`] }))
  const noted = await Promise.all(
    found.map(async ({ decision, notes: written, late }, at) => {
      const { edited, proposed } = notesIn(merged.pull?.body, decision.package.path)
      const notes = edited ?? written ?? proposed ?? (await notesWithout(there, decision, late, problems))
      return withNotes(decisions[at] ?? decision, notes, decisions)
    }),
  )
  const late = found.flatMap((each) => each.late)
  // A squash hides people's commits from the history.
  const hidden = readChanges(merged.added.toReversed(), undefined, undefined, there.root.description.commits).filter(
    isReleasable,
  )
  if (late.length + hidden.length > 0) {
    const message = `${nameOf(merged)} was written before ${titlesOf([...late, ...hidden])}. The release has that work, but its notes do not.`
    const help =
      "What landed on the base branch goes into the next release's notes. To prevent this, require up-to-date branches."
    problems.add(warning('late-commits', message, help))
  }
  const waits = `${nameOf(merged)} is merged, so commit ${there.commit.slice(0, 7)} is the one to release, whatever has landed since.`
  const ifRefused = notice(
    'merged-release-waits',
    waits,
    'If that commit is at fault, revert the pull request. The next run proposes anew.',
  )
  const parts = await planUpToLanding(
    there,
    noted,
    { landing: { ...tagMerged, ifRefused }, writes: [], isCommitted: true },
    problems,
  )
  const releases = parts.releases.map((release, at) => ({
    ...release,
    late: [...new Set(found[at]?.late.flatMap(commitsOf))],
  }))
  return planOf(there, { ...parts, releases, pushes: true })
}

/** With neither a changelog nor a description to read, the notes are made again. */
async function notesWithout(
  { tree }: Repository,
  decision: Found['decision'],
  late: readonly Change[],
  problems: Problems,
) {
  const { context } = decision
  const inTime = (changes: readonly Change[]) => changes.filter(({ sha }) => !late.some((each) => each.sha === sha))
  const history = {
    ...context.history,
    changes: inTime(context.history.changes),
    newChanges: inTime(context.history.newChanges),
  }
  return (await writeNotes({ ...decision, context: { ...context, history } }, new EditedFiles(tree), problems)).notes
}

function nameOf({ pull }: Merged): string {
  return pull ? `Pull request #${pull.number}` : 'The release pull request'
}

function titlesOf(changes: readonly Change[]): string {
  return listed([...new Set(changes.map(({ title }) => `"${title}"`))], 'and', 50)
}
