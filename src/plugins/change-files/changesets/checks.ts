import type { HistoryContext, PlanContext } from '../../../api/context.ts'
import { error, warning, type Problem } from '../../../common/problem.ts'
import { listed } from '../../../common/words.ts'
import { differs } from '../tool.ts'
import { CONFIG } from './config.ts'
import { fromTop, isReal, isTagged } from './shared.ts'
import type { Changeset } from './steps.ts'
import type { Placed, Waiting } from './workspace.ts'

const PLAIN_WRITERS = ['@changesets/cli/changelog', '@changesets/changelog-git', 'false']
const GITHUB_WRITER = '@changesets/changelog-github'

/** Warns of the files that name no package that nextcut tags. */
export function unread(context: HistoryContext, { changesets, packages }: Waiting): Problem[] {
  const isUnread = ({ steps }: Changeset) =>
    steps.size > 0 && !packages.some(({ name, history }) => history && steps.has(name))
  const files = changesets.filter(isUnread).map(({ file }) => file)
  const message = `nextcut passes over ${listed(files, 'and', 3)}, since it releases no package that is named there.`
  const help = 'To release one, give it a [Package / name] section in the config.'
  return files.length > 0 ? [warning('unread-change-files', message, help, { file: fromTop(context, CONFIG) })] : []
}

/** What will not be as changesets would have it. */
export function differences(context: HistoryContext, { config, moves }: Waiting): Problem[] {
  const file = fromTop(context, CONFIG)
  const real = [...moves.values()].filter(isReal)
  if (real.length === 0) return []
  const untagged = real.filter((move) => !isTagged(move)).map((move) => move.package as Placed)
  const namesOf = (some: readonly Placed[]) =>
    listed(
      some.map(({ name }) => name),
      'and',
      5,
    )
  const wantingTags = untagged.filter(({ isPrivate }) => !isPrivate || config.tagsPrivate)
  const naming = 'To release one, give it a [Package / name] section in the config.'
  const found: Problem[] = []
  if (untagged.length === real.length) {
    const message = `The change files for ${namesOf(untagged)} wait until a package that has tags is released.`
    return [warning('unread-change-files', message, naming, { file })]
  }
  if (wantingTags.length > 0)
    found.push({
      ...differs(file, `A new version is written for ${namesOf(wantingTags)}, but not tagged or published.`, naming),
      level: 'warning',
    })
  if (config.writer !== GITHUB_WRITER && !PLAIN_WRITERS.includes(config.writer)) {
    found.push(differs(file, `nextcut does not run ${config.writer}. It words the entries as nearly as it can.`))
  }
  const options = config.writerOptions?.keys().filter((key) => key !== 'repo' && key !== 'disableThanks') ?? []
  if (config.writer === GITHUB_WRITER && options.length > 0)
    found.push(differs(file, `nextcut does not follow ${listed(options)} in the options of ${GITHUB_WRITER}.`))
  if (config.raisesFromMinor && real.length > 1 && real.some(({ step }) => step === 'patch')) {
    const message =
      'In a package that is released anyway, nextcut raises a range after a patch too, whatever updateInternalDependencies says.'
    found.push(differs(file, message, 'Check the manifests in the plan.'))
  }
  return found
}

/** Half of the plan would delete files, and name versions, of packages that are not released. */
export function checkIsWhole(context: PlanContext, { moves }: Waiting): Problem[] {
  const histories = new Set(
    [...moves.values()].filter(isReal).flatMap((move) => (move.package as Placed).history ?? []),
  )
  if (histories.size < 2) return []
  const names = [...moves.values()].filter((move) => isReal(move) && isTagged(move)).map((move) => move.package)
  const hasOwnTag = (each: Placed) => names.filter((it) => (it as Placed).history === each.history).length === 1
  const left = names.filter(
    (each) => hasOwnTag(each as Placed) && !context.together.some(({ name }) => name === each.name),
  )
  const message = `The change files are released all at once, and also call for ${listed(
    left.map(({ name }) => name),
    'and',
    5,
  )}.`
  const help =
    'Run from the top, without the package option. To hold a package back, list it under ignore in .changeset/config.json.'
  return left.length > 0 ? [error('bad-option', message, help)] : []
}
