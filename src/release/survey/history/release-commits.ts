// Finds the commits in which a past release was made. The clone must have the history before its tag.
import { startsDevelopment, subjectOf } from '../../../changes/commits/housekeeping.ts'
import { isSameVersion } from '../../../ecosystems/shared/spellings.ts'
import { readChangedLines, type ChangedLines } from '../../../git/changed-lines.ts'
import type { Git } from '../../../git/git.ts'
import { isAncestor } from '../../../git/log.ts'
import { differingFiles } from '../../../git/replay.ts'
import { mentionsOf } from '../../../stamp/mentions.ts'
import { listsOtherVersions } from '../../../stamp/named.ts'
import { readProposal } from '../../state/proposal.ts'
import type { Repository } from '../repository.ts'
import { saysRelease } from './bookkeeping.ts'
import { readCommits } from './past-releases.ts'

/** The commits that made a release. They are none where work was merely tagged, and `base` and `end` are then equal. */
export interface ReleaseCommits {
  /** The commit before them. */
  base: string
  end: string
  /** Oldest first. A merge stands after the commits that it brought in. */
  commits: { sha: string; subject: string }[]
}

/** One tagged commit, with the version of each package that it released. */
export interface Tagged {
  commit: string
  moves: readonly { version: string; previous?: string }[]
  /** Tells the commits of other releases, which this one cannot reach back over. */
  isTagged: (commit: string) => boolean
}

const LONGEST_RUN = 4
const VERSIONS =
  /(?<![\d.])\d+(?:\.\d+)+(?:[-._]?(?:alpha|beta|rc|pre|dev|post|next|snapshot|a|b)(?:[-.]?\d+)?|_\d+)?/gi
const LOCK = /lock|shrinkwrap|\.sum$/

export async function findReleaseCommits(repository: Repository, tagged: Tagged): Promise<ReleaseCommits> {
  const { commit, isTagged } = tagged
  const run = await runUpTo(repository, tagged, commit, true)
  // A version that is raised straight after one release, and tagged some work later, opens a cycle.
  const opensCycle = run && run.end !== commit && isTagged(run.base)
  return run && !opensCycle ? run : { base: commit, end: commit, commits: [] }
}

/** The last unbroken run of the release's commits. A few late fixes may lie between it and `tip`. */
async function runUpTo(
  repository: Repository,
  tagged: Tagged,
  tip: string,
  entersMerges: boolean,
): Promise<ReleaseCommits | undefined> {
  const { git } = repository.checkout
  let run: ReleaseCommits | undefined
  for (let sha = tip, steps = 0; steps < LONGEST_RUN && (sha === tagged.commit || !tagged.isTagged(sha)); steps++) {
    const [commit] = await readCommits(repository, [sha])
    const [parent, merged] = commit?.parents ?? []
    if (!commit || !parent) break
    // A merged pull request's title follows GitHub's own line.
    const own = { sha, subject: subjectOf(commit.message.replace(/^Merge pull request #\d+ from .*\n\s*(?=\S)/, '')) }
    let made: ReleaseCommits['commits'] = []
    if (merged) {
      const side = entersMerges ? await runUpTo(repository, tagged, merged, false) : undefined
      if (side?.end === merged && (await isAncestor(git, side.base, parent))) made = [...side.commits, own]
      // The branch brought work too, so the release was made on it.
      else if (side && !run) return side
    } else if (readProposal(commit.message) ?? (await isMadeFor(git, tagged, { ...own, parent }, sha === tip))) {
      made = [own]
    }
    if (made.length > 0) run = { base: parent, end: run?.end ?? sha, commits: [...made, ...(run?.commits ?? [])] }
    else if (run) break
    sha = parent
  }
  return run
}

/** Notes that were written under the marker just before are no part of the release, but what it is made from. */
async function isMadeFor(
  git: Git,
  { moves }: Tagged,
  { sha, parent, subject }: { sha: string; parent: string; subject: string },
  isLast: boolean,
): Promise<boolean> {
  if (startsDevelopment(subject)) return false
  const isSaid = saysRelease(
    subject,
    moves.map(({ version }) => version),
  )
  if (isLast && isSaid) return true

  const [[changes = []], files] = await Promise.all([
    readChangedLines(git, [{ commit: sha, parent, folder: '.' }]),
    differingFiles(git, parent, sha),
  ])
  const moved = changes.filter((change) => moves.some((move) => takesVersion(change, move))).map(({ path }) => path)
  if (moved.length === 0) return false
  if (isSaid || (isLast && !moved.every(listsOtherVersions))) return true
  return files.every(({ path }) => moved.includes(path) || listsOtherVersions(path))
}

function takesVersion({ path, added, removed }: ChangedLines, { version, previous }: Tagged['moves'][number]): boolean {
  const holds = (wanted: string) => (line: string) =>
    mentionsOf(line, wanted).length > 0 || (line.match(VERSIONS) ?? []).some((each) => isSameVersion(each, wanted))
  const lines = added.filter(holds(version))
  if (lines.length === 0) return false
  if (previous !== undefined && removed.some(holds(previous))) return true
  // A dependency may reach the same number by chance.
  if (listsOtherVersions(path)) return !LOCK.test(path)
  return removed.length > 0 && lines.some((line) => /version/i.test(`${path} ${line}`))
}
