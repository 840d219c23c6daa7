import type { Files } from '../../common/files.ts'
import { fail } from '../../common/problem.ts'
import { suggest } from '../../common/words.ts'
import type { Config } from '../../config/assemble.ts'
import type { FinderContext } from '../../api/context.ts'
import { FINDERS } from '../../plugins/finders/built-in.ts'

/** The files that any of the named finders choose: sorted, and each once. `trail` holds the finders that asked. */
export async function findFiles(
  config: Config,
  name: string,
  files: Files,
  names: readonly string[],
  trail: string[] = [],
): Promise<string[]> {
  const finders = config.sections.filter(({ plugin }) => plugin.finder !== undefined)
  const found = new Set<string>()
  for (const wanted of names) {
    if (trail.includes(wanted)) fail('config-conflict', `The finder ${wanted} uses itself.`, 'Break the cycle.')
    const find = (more: readonly string[]) => findFiles(config, name, files, more, [...trail, wanted])
    const context: FinderContext = { name, files, find, metadata: config.metadata }
    const sections = finders.filter((section) => section.name === wanted || section.plugin.answersFor === wanted)
    const builtIn = Object.hasOwn(FINDERS, wanted) ? FINDERS[wanted] : undefined
    if (sections.length === 0 && !builtIn) {
      const valid = [...Object.keys(FINDERS), ...finders.map((section) => section.name)]
      fail('config-bad-value', `There is no finder ${wanted}.`, suggest(wanted, valid))
    }
    for (const { plugin, settings } of sections)
      for (const path of (await plugin.finder?.(context, settings)) ?? []) found.add(path)
    for (const path of (await builtIn?.(context)) ?? []) found.add(path)
  }
  return [...found].sort()
}
