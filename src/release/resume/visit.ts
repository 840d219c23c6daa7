import { isError, ProblemError, warning } from '../../common/problem.ts'
import { isAncestor } from '../../git/log.ts'
import { fastForward, switchTo } from '../../git/write.ts'
import { catchUp } from '../apply/apply.ts'
import { Journal } from '../journal.ts'
import { readHistory } from '../plan/history.ts'
import type { Numbering } from '../plan/numbering.ts'
import { planEdits } from '../plan/plan.ts'
import { openCheckoutFor, openProject, type Project } from '../project.ts'
import type { KnownRefs } from '../tags.ts'
import type { Recorded } from './find.ts'

export interface Visit {
  release: Recorded
  refs: KnownRefs
  numbering: Numbering
}

/** Runs `work` with the released files in the work tree, beside whatever the job has installed and built there. */
export async function atTaggedCommit(
  project: Project,
  visit: Visit,
  work: (there: Project, journal: Journal) => Promise<void>,
): Promise<void> {
  const { checkout, request, problems } = project
  const { git, head, status } = checkout
  const { commit, record, tag, followUp } = visit.release
  const isElsewhere = head !== commit && head !== record.base
  // In a shallow clone, the tagged commit may have been fetched without the link to its parent.
  if (head !== commit && !isElsewhere && !(await isAncestor(git, head, commit)))
    await project.remote?.fetch([commit], 2)
  // As the first run would have left the clone.
  if (head !== commit && !isElsewhere) await fastForward(git, commit)
  await git.attempt(['update-ref', `refs/tags/${tag}`, visit.refs.tags.get(tag)?.id ?? commit, ''])

  const journal = Journal.begin({ ...checkout, head: commit })
  const returnTo = isElsewhere ? (status.branch ?? head) : undefined
  try {
    journal.note({ returnTo })
    if (isElsewhere) await switchTo(git, commit)
    if (isElsewhere && !project.plugins.has('beforeBuild')) {
      const message = `The tracked files are those of ${tag}, but ignored ones, such as build output, are this checkout's.`
      problems.push(
        warning('resumed-elsewhere', message, `If the release needs a build, check out ${tag} and build there.`),
      )
    }
    const there = head === commit ? project : await openProject(request, await openCheckoutFor(request), problems)
    if (record.isTagOnly) await stampAgain(there, visit, journal)
    await work(there, journal)
  } finally {
    journal.restoreTracked()
    if (returnTo) await switchTo(git, returnTo)
    journal.end()
    if (followUp) await catchUp(project, followUp)
  }
}

/** In mode tag the stamped files are in no commit, so they are planned again as they were then. */
async function stampAgain(project: Project, { release, refs, numbering }: Visit, journal: Journal): Promise<void> {
  const { scheme, releases } = numbering
  const then = {
    ...project,
    context: {
      ...project.context,
      moment: release.record.moment,
      options: { ...project.context.options, mode: 'tag' as const },
    },
  }
  const earlier = {
    ...numbering,
    releases: releases.filter(({ version }) => scheme.compare(version, release.version) < 0),
  }
  const history = await readHistory(then, earlier)
  await planEdits(
    then,
    { refs, numbering: earlier, history },
    { ...release, reasons: [], prerelease: scheme.isPrerelease(release.version) },
  )
  if (project.problems.some(isError)) throw new ProblemError()
  journal.write(project.tree.writes())
}
