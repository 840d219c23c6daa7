import { posix } from 'node:path'
import { notice, Problems } from '../../common/problem.ts'
import { listed } from '../../common/words.ts'
import type { Decision } from '../decide/candidate.ts'
import { decide } from '../decide/decide.ts'
import { checkEncodings } from '../survey/encoding-problems.ts'
import { historyOf } from '../survey/history/history.ts'
import type { Repository } from '../survey/repository.ts'
import type { Write } from '../survey/tree.ts'
import { followUpDiffs, releaseDiffs } from './diffs.ts'
import { EditedFiles } from './edited-files.ts'
import { planEdits, type Noted } from './edits.ts'
import { commitAccount } from './notes.ts'
import { planOf, type Landing, type Plan } from './plan.ts'
import { joinsCommit } from './steps.ts'
import { planUpToLanding, withMessage } from './unlanded.ts'

/** The release of the changes since the last one. It has no releases where they call for none. */
export async function planNext(repository: Repository, landing: Landing, problems: Problems): Promise<Plan> {
  const { root, tree } = repository
  const decisions = await decide(repository, landing.commits, problems)
  const unchanged = await unchangedIn(repository, decisions)
  const files = new EditedFiles(tree)
  const releases = await planEdits(repository, decisions, files, problems)
  if (!releases[0]) return planOf(repository, { unchanged, landing })

  const writes = files.writes(repository.takenBack)
  const spec = withMessage(await root.plugins.merged('commit', releases[0].context, problems))
  const commit = landing.commits ? spec : undefined
  const joins = joinsCommit(root, commit)
  const parts = await planUpToLanding(repository, releases, { landing, writes, joins }, problems)
  const published = [commit?.message, ...releases.map(({ context }) => context.notes)].join('\n')
  problems.add(...checkEncodings(tree, published, files.texts))
  const followUp = spec && (await planFollowUp(repository, releases, writes, landing, problems))

  const dirty = root.context.dirty.map(({ path }) => posix.join(root.path, path))
  const diffs = await releaseDiffs(repository, writes, dirty.filter(joins))
  const paths = diffs.map(({ path }) => path)
  // A pull request needs a commit even where no file changes.
  const hasCommit = commit && (paths.length > 0 || parts.steps.length > 0 || !landing.tags)
  return planOf(repository, {
    ...{ ...parts, unchanged, writes, diffs, followUp },
    commit: hasCommit ? { ...commit, paths } : undefined,
    mayRegenerate: joinsCommit(root, spec),
  })
}

export async function unchangedIn(repository: Repository, decisions: readonly Decision[]): Promise<Plan['unchanged']> {
  const history = await historyOf(repository)
  const released = new Set(decisions.map((decision) => decision.package))
  return repository.packages
    .filter((each) => !released.has(each))
    .map((each) => ({
      name: each.name,
      path: each.path,
      previous: history.of(each).last?.version ?? null,
      commits: commitAccount(each, history.of(each), true, ''),
    }))
}

async function planFollowUp(
  repository: Repository,
  releases: readonly Noted[],
  released: readonly Write[],
  { commits, tags, mode }: Landing,
  problems: Problems,
): Promise<Plan['followUp']> {
  // Only a push of both the commit and the tag can carry a second commit.
  const isCarried = commits && tags
  const files = new EditedFiles(repository.tree.with(new Map(released.map(({ path, bytes }) => [path, bytes]))))
  const messages = new Set<string>()
  for (const { package: each, context } of releases) {
    // In reverse, so that a section which the user added wins over @Auto's members.
    const answer = await each.plugins
      .reversed()
      .first('followUp', files.seenBy(context), isCarried ? problems : new Problems())
    files.apply(each.path, answer?.edits ?? [])
    if (answer) messages.add(answer.message)
  }
  const writes = files.writes()
  if (writes.length === 0) return undefined
  const message = messages.size > 1 ? 'chore: start the next versions' : [...messages].join()
  if (isCarried) return { message, writes, diffs: await followUpDiffs(repository, writes) }

  const paths = writes.map(({ path }) => path)
  const help = `After the release, make that change to ${listed(paths, 'and', 3)} yourself.`
  problems.add(
    notice('no-follow-up', `In mode ${mode} there is no second commit, "${message.split('\n', 1)[0] ?? ''}".`, help),
  )
  return undefined
}
