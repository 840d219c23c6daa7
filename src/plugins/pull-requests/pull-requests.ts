import type { RetellContext } from '../../api/context.ts'
import { definePlugin, type Outcome } from '../../api/plugin.ts'
import { isReleasable, type Change } from '../../changes/change.ts'
import { usesConventionalCommits } from '../../changes/commits/changes.ts'
import { pullChanges } from '../../changes/pulls/changes.ts'
import { categoriesOf, isExcluded, needForge, sized } from '../../changes/pulls/rules.ts'
import { notice, type Problem } from '../../common/problem.ts'
import { count } from '../../common/words.ts'
import { lookUp, withFirsts } from './look-up.ts'
import { layOut } from './notes.ts'
import { SETTINGS, setUp, TOOL, type Settings, type SetUp } from './set-up.ts'

export default definePlugin({
  name: 'GitHub::PullRequests',
  summary:
    'Takes the changes from merged pull requests: their titles stand for their commits, and labels sort and size them.',
  amends: true,
  settings: SETTINGS,

  async retell(context, settings) {
    const { problems, ...found } = await setUp(context, settings)
    if (!found.isOn || context.commits.length === 0) return { problems }
    const told = await retell(context, settings, found)
    return { ...told, problems: [...problems, ...(told.problems ?? [])] }
  },

  async tag(context, settings) {
    return settings.use === 'auto' && (await setUp(context, settings)).isOn ? { uses: [TOOL] } : undefined
  },
})

async function retell(context: RetellContext, settings: Settings, found: SetUp): Promise<Outcome<'retell'>> {
  const { pulls, finder, unreadStep, problems } = await lookUp(context, settings, found)
  // What could not be read leaves nothing out.
  const sizing = finder || !needForge(found.rules.included) ? found.rules : { ...found.rules, included: [] }
  // With no labels, everything would land in the category that takes what is left.
  const rules =
    finder || !sizing.categories.some(({ when }) => needForge(when)) ? sizing : { ...sizing, categories: [] }
  const keepsCommits = settings.direct_commits || (!finder && settings.ask)
  const all = pullChanges(context, pulls).map((change) => sized(change, sizing, pulls.get(change.sha)))
  const isKept = (change: Change) =>
    change.breaking !== undefined ||
    change.releaseAs !== undefined ||
    change.step === 'major' ||
    ((change.pull !== undefined || keepsCommits) && !isExcluded(change, rules))
  const kept = all.filter(isKept).map((change) => ({ ...change, section: categoriesOf(change, rules)[0]?.title }))

  const isGroupedByType = !found.hasOwnForm && usesConventionalCommits(kept)
  const greeted = found.form.greets && !isGroupedByType ? await withFirsts(kept, pulls, finder) : { changes: kept }
  const manner = { ...found.form, rules, mentions: settings.mention }
  return {
    changes: greeted.changes,
    unreadStep,
    layOut: isGroupedByType
      ? undefined
      : (changes, { links }) =>
          layOut(changes, { ...manner, repository: links ? context.github?.repository : undefined }),
    problems: [...problems, ...(greeted.problems ?? []), ...leftOut(all, kept)],
  }
}

/** It explains why there may be nothing to release. */
function leftOut(all: readonly Change[], kept: readonly Change[]): Problem[] {
  const amount = all.length - kept.length
  if (amount === 0 || kept.some((change) => isReleasable(change) || !change.type)) return []
  return [notice('pulls-excluded', `The rules for pull requests leave out ${count(amount, 'change')}.`)]
}
