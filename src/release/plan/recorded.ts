// Rebuilds a pushed release from its tag's record.
import { fail, type Problems } from '../../common/problem.ts'
import { historyContext } from '../decide/candidate.ts'
import { withMembersAt } from '../decide/changed-members.ts'
import { readPending } from '../decide/pending.ts'
import type { RecordedRelease } from '../survey/pushed.ts'
import type { Package, Repository } from '../survey/repository.ts'
import type { Write } from '../survey/tree.ts'
import type { EditedFiles } from './edited-files.ts'
import { planEdits } from './edits.ts'
import { releaseContext } from './publishing.ts'

export function packageAt({ packages }: Repository, path: string): Package {
  const found = packages.find((each) => each.path === path)
  const help = 'Check out the tag, and resume there.'
  return found ?? fail('missing-file', `There is no package in ${path} at the tagged commit.`, help)
}

/** What plugins see of a release, among `all` those of its push. */
export function recordedContext(repository: Repository, release: RecordedRelease, all: readonly RecordedRelease[]) {
  const each = packageAt(repository, release.path)
  const { version = release.version, moment, branch, notes, previous, draft, isTrial, packed } = release.record
  const together = all.map(({ path, version, tag }) => ({ name: packageAt(repository, path).name, version, tag }))
  const prerelease = isTrial || each.scheme.isPrerelease(version)
  const facts = { version, tag: release.tag, prerelease, notes, previous, draft, together }
  return {
    package: each,
    context: releaseContext({ ...withMembersAt(each.context, version), moment, branch, packed }, each, facts),
  }
}

/** Where no commit has the release's edits, they are planned in `files` again, as they were then. */
export async function writesOf(
  repository: Repository,
  releases: readonly RecordedRelease[],
  files: EditedFiles,
  problems: Problems,
): Promise<Write[]> {
  if (!releases.some(({ record }) => record.isTagOnly)) return []
  const found = releases.map((release) => {
    const { package: each, context } = recordedContext(repository, release, releases)
    const options = { ...context.options, mode: 'tag' as const, trial: release.record.isTrial }
    const earlier = each.releases.filter(({ version }) => each.scheme.compare(version, release.version) < 0)
    return {
      context,
      justBefore: { ...each, releases: earlier, context: { ...each.context, moment: context.moment, options } },
    }
  })
  const then = { ...repository, packages: found.map(({ justBefore }) => justBefore) }
  const decisions = found.map(async ({ context: { version, tag, prerelease }, justBefore }) => {
    const context = await historyContext(then, justBefore, false, problems)
    const { changes } = await readPending(justBefore, context, problems)
    return { package: justBefore, context, version, tag, prerelease, reasons: [], pending: changes }
  })
  await planEdits(then, await Promise.all(decisions), files, problems)
  return files.writes()
}
