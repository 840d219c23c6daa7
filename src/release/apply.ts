import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fail, ProblemError } from '../common/problem.ts'
import { makeCommit, makeTag, stage } from '../git/write.ts'
import { branchMoved } from './branch.ts'
import type { Plan } from './plan.ts'
import type { Project } from './project.ts'
import { pushProblem } from './push.ts'
import { writeTagMessage } from './record.ts'

/** Writes, commits, tags and pushes, or else puts everything back. Returns the tagged commit. */
export async function land(project: Project, plan: Plan): Promise<string> {
  const { checkout, request, tree, remote } = project
  const { git, head, root } = checkout
  const { context } = plan
  const undo: (() => unknown)[] = []
  let commit = head
  try {
    for (const { path, bytes } of plan.writes) {
      const before = tree.bytesOnDisk(path)
      undo.push(() => (before ? writeFileSync(join(root, path), before) : rmSync(join(root, path), { force: true })))
      mkdirSync(dirname(join(root, path)), { recursive: true })
      writeFileSync(join(root, path), bytes)
    }
    if (plan.question && (await request.reporter.confirm?.(plan.question)) === false) {
      fail('declined', 'The release was declined.', 'Answer y to release, or pass --yes.')
    }
    request.signal?.throwIfAborted()
    if (plan.commit) commit = await makeCommit(checkout, { ...plan.commit, parent: head })
    const refspecs = [`${commit}:refs/heads/${context.branch ?? ''}`]
    if (plan.tag) {
      const message = writeTagMessage(plan.tag.message, {
        ...context,
        base: head,
        publishers: plan.publishers.map(({ name }) => name),
        draft: context.options.draft ?? false,
      })
      const id = await makeTag(checkout, {
        ...plan.tag,
        name: context.tag,
        commit,
        message,
        date: context.moment.instant,
      })
      undo.push(() => git.bytes(['update-ref', '-d', `refs/tags/${context.tag}`, id]))
      refspecs.push(`${id}:refs/tags/${context.tag}`)
    }
    if (plan.pushes && remote) {
      request.reporter.progress(`Pushing to ${remote.name}`)
      const output = await remote.push(refspecs)
      if (/\((fetch first|non-fast-forward)\)/.test(output.stdout.toString())) {
        throw new ProblemError(branchMoved(context.branch ?? '', remote.name))
      }
      if (output.code !== 0) throw new ProblemError(pushProblem(remote, output))
    }
  } catch (thrown) {
    for (const step of undo.toReversed()) await step()
    throw thrown
  }
  await git.bytes(['update-ref', '-m', `nextcut: ${context.tag}`, 'HEAD', commit, head])
  await stage(git, plan.commit?.paths ?? [])
  return commit
}
