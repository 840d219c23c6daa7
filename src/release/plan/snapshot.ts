import { PUBLISHERS } from '../../api/publishers.ts'
import { fail, notice, Problems } from '../../common/problem.ts'
import { listed } from '../../common/words.ts'
import { decideSnapshot } from '../decide/snapshot.ts'
import type { Package, Repository } from '../survey/repository.ts'
import { releaseDiffs } from './diffs.ts'
import { EditedFiles } from './edited-files.ts'
import { planVersionEdits, withNotes } from './edits.ts'
import { unchangedIn } from './next.ts'
import { planOf, type Landing, type Plan, type Release } from './plan.ts'
import { planPublishing } from './publishing.ts'
import { planSteps, STEP_PHASES } from './steps.ts'
import { packingSteps } from './unlanded.ts'

const TAKERS = PUBLISHERS.filter(({ takesSnapshots }) => takesSnapshots)

/** A throwaway version for the registries alone. It has no notes, and its edits are put back. */
export async function planSnapshot(
  repository: Repository,
  name: string,
  landing: Landing,
  problems: Problems,
): Promise<Plan> {
  const { root, packages, tree } = repository
  if (packages.every((each) => registriesOf(each).sections.length === 0)) {
    const help = `Set publish to ${listed(
      TAKERS.map(({ target }) => target),
      'or',
    )}.`
    fail('bad-option', 'No registry is set that takes a snapshot.', help)
  }
  const decisions = await decideSnapshot(repository, name, problems)
  const unchanged = await unchangedIn(repository, decisions)
  const files = new EditedFiles(tree)
  const noted = decisions.map((each) => withNotes({ ...each, context: files.seenBy(each.context) }, '', decisions))
  if (!noted[0]) return planOf(repository, { unchanged })

  const stamping = new Problems()
  await planVersionEdits(repository, noted, files, stamping)
  // A file that cannot hold the version stays as it is. Each publisher checks its own manifest.
  problems.add(...stamping.all.filter(({ code }) => code !== 'unspellable-version'))
  const releases: Release[] = []
  for (const { package: each, context, reasons } of noted) {
    const plugins = registriesOf(each)
    await plugins.all('check', context, problems)
    const publishing = await planPublishing({ ...each, plugins }, context, problems)
    releases.push({ package: each, context, reasons, publishing, due: publishing.publishers })
  }
  if (releases.every(({ due }) => due.length === 0)) {
    problems.add(notice('nothing-to-release', 'None of the packages that have changed goes to a registry.'))
    return planOf(repository, { unchanged })
  }

  const writes = files.writes()
  const { steps, builds } = await planSteps(
    repository,
    releases,
    { phases: STEP_PHASES, writes, isRelease: true },
    problems,
  )
  return planOf(repository, {
    ...{ releases, unchanged, writes, builds, landing },
    diffs: await releaseDiffs(repository, writes, []),
    steps: [...steps, ...packingSteps(releases)],
    question: (await root.plugins.merged('confirm', noted[0].context, problems))?.question,
  })
}

function registriesOf({ plugins }: Package) {
  return plugins.only(({ plugin }) => TAKERS.some((taker) => taker.plugin === plugin.name))
}
