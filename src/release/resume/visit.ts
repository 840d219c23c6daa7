import { isError, ProblemError, warning } from '../../common/problem.ts'
import { isAncestor } from '../../git/log.ts'
import { fastForward, switchTo } from '../../git/write.ts'
import { catchUp } from '../apply/apply.ts'
import { Journal } from '../journal.ts'
import { reopenScope } from '../open.ts'
import { planEdits } from '../plan/edits.ts'
import { readHistories } from '../plan/history.ts'
import { openCheckoutFor } from '../project.ts'
import type { Package, Scope } from '../scope.ts'
import type { Batch, Recorded } from './find.ts'

/** Runs `work` with the released files in the work tree, beside whatever the job has installed and built there. */
export async function atTaggedCommit(
  scope: Scope,
  batch: Batch,
  work: (there: Scope, journal: Journal) => Promise<void>,
): Promise<void> {
  const { checkout, request, problems, plugins } = scope.root
  const { git, head, status } = checkout
  const [{ commit, record, tag }] = batch.releases
  // A merged pull request may be tagged by a run on a later commit.
  const isElsewhere = head !== commit && (head !== record.base || (await isAncestor(git, commit, head)))
  // In a shallow clone, the tagged commit may have been fetched without the link to its parent.
  if (head !== commit && !isElsewhere && !(await isAncestor(git, head, commit)))
    await scope.root.remote?.fetch([commit], 2)
  // As the first run would have left the clone.
  if (head !== commit && !isElsewhere) await fastForward(git, commit)
  const tags = batch.releases.map(
    (each) => `update refs/tags/${each.tag} ${scope.refs.tags.get(each.tag)?.id ?? commit}\n`,
  )
  await git.attempt(['update-ref', '--stdin'], { input: tags.join('') })

  const journal = Journal.begin({ ...checkout, head: commit })
  const returnTo = isElsewhere ? (status.branch ?? head) : undefined
  try {
    journal.note({ returnTo })
    if (isElsewhere) await switchTo(git, commit)
    if (isElsewhere && head !== record.base && !plugins.has('beforeBuild')) {
      const message = `The tracked files are those of ${tag}, but ignored ones, such as build output, are this checkout's.`
      problems.push(
        warning('resumed-elsewhere', message, `If the release needs a build, check out ${tag} and build there.`),
      )
    }
    const there = head === commit ? scope : await reopenScope(scope, request, await openCheckoutFor(request), false)
    if (record.isTagOnly) {
      await stampAgain(there, batch.releases)
      journal.write(there.root.tree.writes())
    }
    await work(there, journal)
  } finally {
    journal.restoreTracked()
    if (returnTo) await switchTo(git, returnTo)
    journal.end()
    if (batch.followUp) await catchUp(scope.root, batch.followUp)
  }
}

/** In mode tag the stamped files are in no commit, so they are planned again as they were then. */
export async function stampAgain(scope: Scope, releases: readonly Recorded[]): Promise<void> {
  const releaseOf = ({ project }: Package) => releases.find(({ path }) => path === project.context.path)
  const packages = scope.packages.flatMap((each) => {
    const release = releaseOf(each)
    return release ? [justBefore(release, each)] : []
  })
  const chosen = (await readHistories({ ...scope, packages })).flatMap((surveyed) => {
    const release = releaseOf(surveyed.package)
    if (!release) return []
    const { version = release.version, isTrial } = release.record
    const prerelease = isTrial || surveyed.history.scheme.isPrerelease(version)
    return [{ ...release, version, surveyed, reasons: [], prerelease }]
  })
  await planEdits(scope.root, chosen)
  if (scope.root.problems.some(isError)) throw new ProblemError()
}

function justBefore({ version, record }: Recorded, { project, numbering, member }: Package): Package {
  const { context } = project
  return {
    member,
    project: {
      ...project,
      context: {
        ...context,
        moment: record.moment,
        options: { ...context.options, mode: 'tag', trial: record.isTrial },
      },
    },
    numbering: {
      ...numbering,
      releases: numbering.releases.filter((past) => numbering.scheme.compare(past.version, version) < 0),
    },
  }
}
