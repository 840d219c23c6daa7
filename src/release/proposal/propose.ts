import { error, fail, isError, notice, ProblemError, problemsOf, warning } from '../../common/problem.ts'
import { isAncestor } from '../../git/log.ts'
import type { Remote } from '../../git/remote.ts'
import { changedFiles, replayCommit } from '../../git/replay.ts'
import { checkSigning, commitTree, writeTree } from '../../git/write.ts'
import { keepComment } from '../../github/comments.ts'
import type { Pull, Pulls } from '../../github/pulls.ts'
import { commitThroughApi } from '../../github/signed-commit.ts'
import type { Result } from '../../api/result.ts'
import { writeAndRunSteps } from '../apply/land.ts'
import { checkPushRights, pushProblem } from '../apply/push.ts'
import { Journal } from '../journal.ts'
import type { Plan } from '../plan/plan.ts'
import type { Project } from '../project.ts'
import type { Scope } from '../scope.ts'
import { editedNotes, pullBody } from './body.ts'
import { proposalBranch, pullsOf, readBranch, type BranchState } from './branch.ts'
import { proposalMessage } from './trailers.ts'

/** Puts the planned commit on the pull request's branch, and keeps the pull request up to date. The clone stays as it is. */
export async function propose({ root, refs }: Scope, plan: Plan, result: Result): Promise<void> {
  const { checkout, remote, problems, request } = root
  const pulls = await pullsOf(root)
  if (!pulls)
    problems.push(
      error(
        'no-token',
        'A release pull request needs a GitHub repository and a token.',
        'Set GITHUB_TOKEN or GH_TOKEN.',
      ),
    )
  if (remote)
    problems.push(
      ...(await checkPushRights(remote, checkout.head)),
      ...(await checkSigning(checkout, { commit: true })),
    )
  if (!pulls || !remote || problems.some(isError)) return
  request.reporter.planned?.({ ...result, status: 'planned' })

  const open = await pulls.open()
  const tip = refs.onRemote?.branches.get(proposalBranch(root))
  const before = tip ? await readBranch(root, tip) : undefined
  const isSpent = tip !== undefined && !open && (await wasMerged(root, pulls, tip))
  const { tree, message, replayed } = await commitProposal(root, plan, isSpent ? undefined : before)
  const releases = plan.releases.map(({ context }) => context)
  const text = { title: message.split('\n', 1)[0] ?? '', body: pullBody(releases, open?.body) }
  let pull: Pull | undefined = open

  if (!replayed) await leaveAlone(root, open)
  else {
    request.reporter.progress(`Pushing ${proposalBranch(root)} to ${remote.name}`)
    const isCurrent = before?.proposal?.parents[0] === checkout.head && before.proposal.message.includes(message)
    if (!isCurrent) await moveBranch(root, remote, { tree, message, commit: replayed }, tip)
    const isSame = open?.title === text.title && open.body?.replaceAll('\r\n', '\n') === text.body
    pull = open ? (isSame ? open : await pulls.update(open, text)) : await openPull(root, remote, pulls, text, tip)
  }
  if (releases.some(({ path }) => editedNotes(open?.body, path) !== undefined)) {
    problems.push(
      notice(
        'proposal-edited',
        "The notes in the pull request's description were edited, so they are kept as they are.",
      ),
    )
  }
  result.releases = result.releases.map((summary) => ({ ...summary, url: pull?.html_url }))
  result.status = 'proposed'
}

/** GitHub may keep the branch after a merge, and then nothing on it is a person's unreleased work. */
async function wasMerged({ checkout }: Project, pulls: Pulls, tip: string): Promise<boolean> {
  return (
    (await isAncestor(checkout.git, tip, checkout.head)) || (await pulls.merged()).some(({ head }) => head.sha === tip)
  )
}

/** `replayed` is the new tip, with people's commits on top of ours. It is undefined where theirs no longer apply. */
async function commitProposal(root: Project, plan: Plan, before: BranchState | undefined) {
  const { checkout, context } = root
  const journal = Journal.begin(checkout)
  try {
    const tree = await writeTree(checkout, checkout.head, await writeAndRunSteps(root, plan, journal))
    const tags = plan.releases.map((release) => release.context.tag)
    const message = proposalMessage(plan.commit?.message ?? `chore(release): ${tags.join(', ')}`, tags, tree)
    const added = before?.added ?? []
    // GitHub cannot sign another person's commit.
    if (before?.isRewritten || (added.length > 0 && context.options['verified-commit'])) return { tree, message }
    let replayed: string | undefined = await commitTree(checkout, {
      tree,
      message,
      parent: checkout.head,
      signoff: plan.commit?.signoff,
    })
    for (const { sha } of added) replayed &&= await replayCommit(checkout, sha, replayed)
    return { tree, message, replayed }
  } finally {
    journal.restore()
    journal.restoreIndex()
    journal.end()
    for (const build of plan.builds) build.discard()
  }
}

async function moveBranch(
  root: Project,
  remote: Remote,
  made: { tree: string; message: string; commit: string },
  tip: string | undefined,
) {
  const { checkout, context } = root
  const branch = proposalBranch(root)
  const moved = () =>
    fail('branch-moved', `${branch} on ${remote.name} changed during this run.`, 'The next run brings it up to date.')
  if (context.options['verified-commit'] && context.github?.api) {
    const parent = checkout.head
    const [files, parentTree] = await Promise.all([
      changedFiles(checkout.git, parent, made.tree),
      checkout.git.line(['rev-parse', `${parent}^{tree}`]),
    ])
    if ((await remote.refs()).branches.get(branch) !== tip) moved()
    return commitThroughApi(
      await context.github.api(),
      { ...made, parent, parentTree, files },
      branch,
      tip !== undefined,
    )
  }
  const output = await remote.push(
    [`${made.commit}:refs/heads/${branch}`],
    [`--force-with-lease=refs/heads/${branch}:${tip ?? ''}`],
  )
  const now = output.code === 0 ? made.commit : (await remote.refs()).branches.get(branch)
  if (now === tip) throw new ProblemError(pushProblem(remote, output))
  if (now !== made.commit) moved()
}

/** A branch that this run made is taken away again where no pull request can be opened. */
async function openPull(
  root: Project,
  remote: Remote,
  pulls: Pulls,
  text: { title: string; body: string },
  tip: string | undefined,
) {
  try {
    return await pulls.create(text)
  } catch (thrown) {
    if (tip === undefined) await remote.push([`:refs/heads/${proposalBranch(root)}`])
    throw thrown
  }
}

async function leaveAlone(root: Project, open: Pull | undefined): Promise<void> {
  const branch = proposalBranch(root)
  const message = `${branch} has changes by a person that cannot be carried over, so it was not updated.`
  const help = `Merge it as it is, without the newer commits in its version and notes; or delete the branch, and the next run starts afresh.`
  if (!open) fail('proposal-edited', message, help)
  root.problems.push(warning('proposal-edited', message, help))
  const api = await root.context.github?.api?.()
  if (!api) return
  await keepComment(api, open.number, '<!-- nextcut-proposal-edited -->', `${message} ${help}`).catch(
    (thrown: unknown) => {
      root.problems.push(notice('comment-refused', problemsOf(thrown)[0]?.message ?? ''))
    },
  )
}

/** Closes the pull request once there is nothing left to release, unless a person has worked on it. */
export async function withdraw({ root, refs, packages, monorepo }: Scope): Promise<void> {
  // The packages that were not looked at may still have their release in it.
  if (monorepo && monorepo.picked.size < packages.length) return
  const tip = refs.onRemote?.branches.get(proposalBranch(root))
  const pulls = tip ? await pullsOf(root) : undefined
  const open = await pulls?.open()
  if (!tip || !open) return
  const { added, isRewritten } = await readBranch(root, tip)
  if (added.length > 0 || isRewritten) return leaveAlone(root, open)
  await pulls?.update(open, { state: 'closed' })
  root.problems.push(
    notice('proposal-closed', `Pull request #${open.number} was closed, as there is nothing to release.`),
  )
}
