import type { Changelog } from '../changelog/read.ts'
import { unlessBrokenAsync } from '../formats/source.ts'
import { livingChangelog } from '../plugins/changelog/living.ts'
import { locateChangelog } from '../plugins/changelog/locate.ts'
import { ROLES } from '../plugins/registry.ts'
import { historyOf } from '../release/survey/history/history.ts'
import type { Package, Repository } from '../release/survey/repository.ts'

/** The package's changelog, where only its past releases show which file that is. */
export async function learntChangelog(repository: Repository, each: Package): Promise<Changelog | undefined> {
  const { context } = each
  const { filename, notes } = context.sectionsOf(ROLES.changelog)[0]?.settings ?? {}
  if ((context.options.changelog ?? filename) !== undefined || notes === 'marker') return undefined
  // A shallow clone with no remote has no past to learn from.
  const living = await unlessBrokenAsync(async () => {
    const history = (await historyOf(repository)).of(each)
    return livingChangelog({ ...context, history, keepsEdits: true }, undefined)
  })
  return living?.path === locateChangelog(context, undefined)?.path ? undefined : living
}
