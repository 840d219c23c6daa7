import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fail, isError, messageOf, ProblemError, type Problems } from '../common/problem.ts'
import type { Request } from '../api/request.ts'
import { replay } from '../release/replay/replay.ts'
import { survey } from '../release/survey/survey.ts'
import { changelogAddition, workflowAddition, type Addition } from './additions.ts'
import { findingsFor } from './findings.ts'
import { keepingReleases } from './keep-releases.ts'
import { CONFIG_NAME, otherToolsIn, planMove } from './move.ts'

/** Looks at the project, and adds the marker and a workflow where they are missing. */
export async function init(request: Request, isDryRun: boolean, problems: Problems) {
  const repository = await survey(request, problems)
  if (problems.hasError) throw new ProblemError(...problems.all)

  const { root, packages, checkout } = repository
  const picked = packages.filter(({ isPicked }) => isPicked)
  const move = await planMove(repository)
  const writtenBy = move?.writesNotes ? move.tool : undefined
  const marked = await Promise.all(picked.map((each) => changelogAddition(repository, each, writtenBy)))
  const changelogs = await keepingReleases(repository, picked, marked)
  const existing = changelogs.map((each) => (each?.action === 'create' ? undefined : each?.path))
  const findings = await Promise.all(picked.map((each, index) => findingsFor(each, existing[index])))
  // Packages may share a changelog.
  const all = [move?.config, ...changelogs, await workflowAddition(repository, move?.source)].filter(
    (each) => each !== undefined,
  )
  const additions = new Map(all.map((each) => [each.path, each]))
  // Before the files are written, since a replay goes by the nextcut.ini that it finds.
  const replayed = await replayVerdict(request)
  if (!isDryRun) for (const addition of additions.values()) writeAddition(checkout.root, addition)
  return {
    config: root.config.input.file ?? (move?.config ? CONFIG_NAME : null),
    packages: findings,
    replay: replayed,
    otherTools: otherToolsIn(repository, move),
    files: [...additions.values()].map(({ path, action, reason }) => ({ path, action, reason })),
  }
}

/** A failure is only told. */
async function replayVerdict(request: Request) {
  const { result, replayed } = await replay(request, { isBrief: true })
  const cause = result.problems.find(isError)?.message.split('\n', 1)[0] ?? ''
  const { verdict = `The past releases could not be replayed: ${cause}`, replays = [] } = replayed ?? {}
  return { verdict, releases: replays.length, exact: replays.filter(({ exact }) => exact).length }
}

export function writeAddition(root: string, { path, action, bytes }: Addition): void {
  if (!bytes) return
  try {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), bytes, { flag: action === 'create' ? 'wx' : 'w' })
  } catch (thrown) {
    fail('write-failed', `${path} could not be written: ${messageOf(thrown)}`, 'Mend that, then run again.')
  }
}
