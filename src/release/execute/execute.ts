import { statSync } from 'node:fs'
import { asWarning, error, problemsOf, type Problem, type Problems } from '../../common/problem.ts'
import { isAncestor } from '../../git/log.ts'
import { adoptCommit, fastForward, switchTo } from '../../git/write.ts'
import { PushInDoubt, type Landed, type Plan } from '../plan/plan.ts'
import { journalPath } from '../state/journal-file.ts'
import { writeFiles, type Execution } from './execution.ts'
import { Journal } from './journal.ts'
import { Preparation } from './prepare.ts'
import { Publication } from './publish.ts'
import { deleteTags } from './recover.ts'

/** Carries a plan out. Until it lands, a failure puts everything back. After that, running again finishes it. */
export async function execute(plan: Plan, problems: Problems): Promise<Landed> {
  const { checkout, commit } = plan.repository
  if (plan.releases.length === 0 && !plan.landing?.withdraw) return { status: 'nothing' }
  const journal = Journal.begin(checkout)
  if (plan.releases.length === 0) {
    await plan.landing?.withdraw?.(plan, problems).finally(() => journal.end())
    return { status: 'nothing' }
  }
  const execution = { plan, journal, problems, since: statSync(journalPath(checkout)).ctimeMs }
  const preparation = new Preparation(execution)
  let landed: Landed
  try {
    await goToCommit(execution)
    const prepared = await preparation.run()
    landed = (await plan.landing?.land(plan, prepared, problems)) ?? { status: plan.resumed ? 'resumed' : 'planned' }
  } catch (thrown) {
    const isInDoubt = thrown instanceof PushInDoubt
    problems.addThrown(thrown)
    await (isInDoubt ? goBack(execution) : undo(execution, preparation)).catch(problems.addThrown)
    problems.add(...journal.copiesKept(true))
    return { status: isInDoubt || plan.resumed ? 'unfinished' : 'refused' }
  }

  const tagged = plan.resumed ? commit : landed.commit
  if (tagged) landed = await publish(execution, preparation, { ...landed, commit: tagged })
  else {
    await undo(execution, preparation)
    // The build command leaves what it has for the project's own files.
    if (!plan.landing) writeBack(execution, preparation)
  }
  problems.add(...journal.copiesKept(landed.status === 'unfinished'))
  return landed
}

async function publish(execution: Execution, preparation: Preparation, landed: Landed & { commit: string }) {
  const { plan, journal, problems } = execution
  const { commit } = landed
  const publications = plan.releases.map((release) => new Publication(execution, release, commit, preparation.assets))
  let { status } = landed
  let isAdopted = false
  try {
    await adoptCommit(plan.repository.checkout.git, journal.entries.head, commit)
    isAdopted = true
    // A run whose very push another had made helps to publish, and leaves the announcing to that one.
    for (const publication of publications) await publication.run(plan.resumed !== undefined || status === 'released')
  } catch (thrown) {
    problems.addThrown(thrown)
    problems.add(...withoutPushedTag(plan))
    status = 'unfinished'
  }
  // Without the commit in the clone, the journal stays for the next run.
  if (isAdopted) await leave(execution, landed.tip ?? plan.catchesUpTo ?? commit, commit)
  return { status, summaries: publications.map(({ url }) => ({ sha: commit, url })) }
}

/** Puts the released files in the work tree, beside whatever the job has installed and built there. */
async function goToCommit({ plan, journal }: Execution): Promise<void> {
  const { checkout, commit, remote, refs } = plan.repository
  const { git, head, status } = checkout
  if (commit !== head && plan.catchesUpTo) {
    // In a shallow clone, the tagged commit may have been fetched without the link to its parent.
    if (!(await isAncestor(git, head, commit))) await remote?.fetch([commit], 2)
    await fastForward(git, commit)
    journal.note({ head: commit })
  } else if (commit !== head) {
    journal.note({ head: commit, base: head, returnTo: status.branch ?? head })
    await switchTo(git, commit)
  }
  const lacking = plan.releases.flatMap(({ context: { tag } }) =>
    refs.localTags.has(tag) ? [] : (refs.tags.get(tag) ?? []),
  )
  const input = lacking.map(({ name, id }) => `create refs/tags/${name} ${id}\n`).join('')
  if (input) await git.attempt(['update-ref', '--stdin'], { input })
}

async function goBack({ plan, journal }: Execution): Promise<void> {
  const { returnTo } = journal.entries
  if (returnTo) await switchTo(plan.repository.checkout.git, returnTo)
}

/** Leaves the clone as it was found, or as the run that pushed the release would have left it. */
async function undo(execution: Execution, preparation: Preparation): Promise<void> {
  const { plan, journal } = execution
  journal.restore()
  journal.restoreIndex()
  if (plan.landing ?? plan.resumed) preparation.discardBuilds()
  await deleteTags(plan.repository.checkout, journal.entries)
  await goBack(execution)
  journal.end()
  if (plan.catchesUpTo) await fastForward(plan.repository.checkout.git, plan.catchesUpTo)
}

/** The release is whole without this, so a failure is only a warning. */
async function leave(execution: Execution, tip: string, commit: string): Promise<void> {
  const { plan, journal, problems } = execution
  const warn = (thrown: unknown, help?: string) =>
    problems.add(...problemsOf(thrown).map((problem) => asWarning({ ...problem, help: help ?? problem.help })))
  try {
    if (!plan.landing?.commits) journal.restoreTracked()
    await goBack(execution)
    journal.end()
  } catch (thrown) {
    warn(thrown)
    return
  }
  if (tip === commit) return
  await fastForward(plan.repository.checkout.git, tip).catch((thrown: unknown) =>
    warn(thrown, 'This clone is a commit behind the release: run git pull.'),
  )
}

function writeBack(execution: Execution, { writtenBack }: Preparation): void {
  if (writtenBack.length === 0) return
  const journal = Journal.begin(execution.plan.repository.checkout)
  writeFiles({ ...execution, journal }, writtenBack)
  execution.problems.add(...journal.copiesKept(false))
  journal.end()
}

/** No later run can find such a release by itself. */
function withoutPushedTag({ releases: [lead], pushes, resumed }: Plan): Problem[] {
  if (!lead || resumed || (lead.tag && pushes)) return []
  const { tag, version } = lead.context
  const help = lead.tag ? `Push ${tag}, and run nextcut resume ${tag}.` : `Run again with release-as ${version}.`
  return [error('unfinished-release', `${version} is not fully published.`, help)]
}
