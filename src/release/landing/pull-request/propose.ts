import { fail, notice, ProblemError, Problems, problemsOf, warning } from '../../../common/problem.ts'
import { isAncestor, readLog } from '../../../git/log.ts'
import { pushProblem } from '../../../git/push.ts'
import type { Remote } from '../../../git/remote.ts'
import { changedFiles, replayCommit } from '../../../git/replay.ts'
import { commitTree, writeTree } from '../../../git/write.ts'
import { keepComment } from '../../../github/comments.ts'
import type { Pull } from '../../../github/pulls.ts'
import { commitThroughApi } from '../../../github/signed-commit.ts'
import type { Landed, Plan, Prepared } from '../../plan/plan.ts'
import { readWritten } from '../../plan/written.ts'
import { proposalMessage } from '../../state/proposal.ts'
import { behindRemote } from '../../survey/refs.ts'
import type { Repository } from '../../survey/repository.ts'
import { repositoryAt } from '../../survey/survey.ts'
import { isRewritten, proposalBranch, pullsOf, readBranch, type BranchState } from './branch.ts'
import { notesIn, pullBody, withoutSkipMarkers } from './description.ts'

const QUEUED = Symbol('queued')

interface Made {
  tree: string
  message: string
  signoff?: boolean
}

/** Puts the planned commit on the pull request's branch, and keeps the pull request up to date. */
export async function propose(plan: Plan, { paths }: Prepared, problems: Problems): Promise<Landed> {
  const { repository } = plan
  const { checkout, remote, refs, root } = repository
  const pulls = await pullsOf(repository)
  if (!pulls || !remote) fail('no-remote', 'A release pull request needs a remote on GitHub.', 'Add one.')
  const open = await pulls.open()
  const tip = refs.onRemote?.branches.get(proposalBranch(repository))
  // GitHub keeps the commits of a closed pull request, merged or not, so a branch that outlives one can start afresh.
  const isOver = async (sha: string) =>
    !open &&
    ((await isAncestor(checkout.git, sha, checkout.head)) ||
      (await pulls.closed()).some(({ head }) => head.sha === sha))
  const before = tip && !(await isOver(tip)) ? await readBranch(repository, tip) : undefined

  const tags = plan.releases.map(({ context }) => context.tag)
  const tree = await writeTree(checkout, checkout.head, paths)
  const text = withoutSkipMarkers(plan.commit?.message ?? '') || `chore(release): ${tags.join(', ')}`
  const message = proposalMessage(text, { tags, tree, base: checkout.head, branch: root.context.branch ?? '' })
  const isCurrent = before?.proposal?.parents[0] === checkout.head && before.proposal.message.includes(message)
  const made = { tree, message, signoff: plan.commit?.signoff }
  const updated = isCurrent ? tip : await updateBranch(repository, remote, made, before, tip).catch(unlessQueued)
  if (updated === QUEUED) return leaveQueued(plan, text, open, before, problems)
  if (!updated) await leaveAlone(repository, open, problems)

  const isByHand = before && (!updated || isCurrent || before.added.length > 0)
  const shown = await proposedAt(plan, text, isByHand ? await readBranch(repository, updated ?? before.tip) : undefined)
  const wording = { title: shown.title, body: pullBody(shown.releases, open?.body) }
  const isSame = open?.title === wording.title && open.body?.replaceAll('\r\n', '\n') === wording.body
  let pull = open && !isSame ? await pulls.update(open, wording) : open
  pull ??= await pulls.create(wording).catch(async (thrown: unknown) => {
    // A branch that this run made is taken away again.
    if (tip === undefined) await remote.push([`:refs/heads/${proposalBranch(repository)}`])
    throw thrown
  })
  if (shown.releases.some(({ path }) => notesIn(open?.body, path).edited !== undefined))
    problems.add(
      notice(
        'proposal-edited',
        "The notes in the pull request's description were edited, so they are kept as they are.",
      ),
    )
  return proposedIn(plan, pull, shown.releases)
}

function proposedIn(plan: Plan, pull: Pull | undefined, shown: readonly { path: string }[]): Landed {
  const summaries = plan.releases.map((each) => ({
    ...shown.find(({ path }) => path === each.context.path),
    url: pull?.html_url,
  }))
  return { status: 'proposed', summaries }
}

/** GitHub locks the branch of a pull request that is in a merge queue. */
function unlessQueued(thrown: unknown): typeof QUEUED {
  if (thrown instanceof ProblemError && thrown.problems[0]?.message.includes('added to a merge queue')) return QUEUED
  throw thrown
}

async function leaveQueued(
  plan: Plan,
  text: string,
  open: Pull | undefined,
  branch: BranchState | undefined,
  problems: Problems,
): Promise<Landed> {
  const message = 'The release pull request is in a merge queue, so it was not updated.'
  const help = 'Let it merge, and the newer commits count as late. Or take it out of the queue, and run again.'
  problems.add(notice('proposal-queued', message, help))
  return proposedIn(plan, open, (await proposedAt(plan, text, branch)).releases)
}

/** Resolves to the new tip, with people's commits on top of ours, or to undefined where theirs cannot be carried over. */
async function updateBranch(
  repository: Repository,
  remote: Remote,
  made: Made,
  before: BranchState | undefined,
  tip: string | undefined,
) {
  const { checkout, root, request } = repository
  const { git, head: parent } = checkout
  const api = root.context.options['verified-commit'] ? root.context.github?.api : undefined
  const added = before?.added ?? []
  // GitHub cannot sign another person's commit.
  if (before && ((api && added.length > 0) || (await isRewritten(repository, before)))) return undefined
  let commit: string | undefined = await commitTree(checkout, { ...made, parent })
  for (const { sha } of added) commit &&= await replayCommit(checkout, sha, commit)
  if (!commit) return undefined

  const branch = proposalBranch(repository)
  const tipNow = async () => (await remote.refs()).branches.get(branch)
  const moved = () =>
    fail('branch-moved', `${branch} on ${remote.name} changed during this run.`, 'The next run brings it up to date.')
  request.reporter.progress(`Pushing ${branch} to ${remote.name}`)
  if (api) {
    const [files, parentTree] = await Promise.all([
      changedFiles(git, parent, made.tree),
      git.line(['rev-parse', `${parent}^{tree}`]),
    ])
    if ((await tipNow()) !== tip) moved()
    // The commit that git made has the Signed-off-by line.
    const [signedOff] = made.signoff ? await readLog(git, ['--max-count=1', commit]) : []
    const { message } = signedOff ?? made
    await commitThroughApi(await api(), { ...made, message, parent, parentTree, files }, branch, tip !== undefined)
    return commit
  }
  const output = await remote.push(
    [`${commit}:refs/heads/${branch}`],
    [`--force-with-lease=refs/heads/${branch}:${tip ?? ''}`],
  )
  const now = output.code === 0 ? commit : await tipNow()
  if (now !== commit && now === tip) throw new ProblemError(pushProblem(remote, output))
  return now === commit ? commit : moved()
}

/** What merging would release: what was planned, or what a `branch` that people may have worked on has. */
async function proposedAt(plan: Plan, message: string, branch: BranchState | undefined) {
  const planned = plan.releases.map(({ context: { path, version, tag, notes } }) => ({ path, version, tag, notes }))
  let title = (branch?.proposal?.message ?? message).split('\n', 1)[0] ?? ''
  const isAsPlanned =
    !branch ||
    (branch.added.length === 0 &&
      branch.proposal?.base === plan.repository.commit &&
      !(await isRewritten(plan.repository, branch)))
  if (isAsPlanned) return { title, releases: planned }

  const there = await repositoryAt(plan.repository, branch.tip, new Problems())
  const written = await readWritten(there, branch.proposal?.tags ?? planned.map(({ tag }) => tag), new Problems())
  const releases = written.map(({ decision: { context, version, tag }, proposed, notes }) => {
    title = written.length > 1 ? title.replace(proposed.tag, tag) : title.replace(proposed.version, version)
    return {
      path: context.path,
      version,
      tag,
      notes: notes ?? planned.find(({ path }) => path === context.path)?.notes ?? '',
    }
  })
  return { title, releases: releases.length > 0 ? releases : planned }
}

async function leaveAlone(repository: Repository, open: Pull | undefined, problems: Problems): Promise<void> {
  const message = `${proposalBranch(repository)} has changes by a person that cannot be carried over, so it was not updated.`
  const afresh = 'delete the branch, and the next run starts afresh.'
  if (!open) fail('proposal-edited', message, `Save what you need from it; then ${afresh}`)
  const help = `Merge it as it is, without the newer commits in its version and notes; or close it, or ${afresh}`
  problems.add(warning('proposal-edited', message, help))
  const api = await repository.root.context.github?.api?.()
  if (!api) return
  await keepComment(api, open.number, '<!-- nextcut-proposal-edited -->', `${message} ${help}`).catch(
    (thrown: unknown) => problems.add(notice('comment-refused', problemsOf(thrown)[0]?.message ?? '')),
  )
}

/** Closes the pull request once there is nothing left to release, unless a person has worked on it. */
export async function withdraw({ repository }: Plan, problems: Problems): Promise<void> {
  const tip = repository.refs.onRemote?.branches.get(proposalBranch(repository))
  // Packages that were not looked at, or commits that this checkout lacks, may still have their release in it.
  if (!tip || repository.packages.some(({ isPicked }) => !isPicked) || (await behindRemote(repository))) return
  const pulls = await pullsOf(repository)
  const open = await pulls?.open()
  if (!open) return
  const branch = await readBranch(repository, tip)
  if (branch.added.length > 0 || (await isRewritten(repository, branch))) return leaveAlone(repository, open, problems)
  await pulls?.update(open, { state: 'closed' })
  problems.add(notice('proposal-closed', `Pull request #${open.number} was closed, as there is nothing to release.`))
}
