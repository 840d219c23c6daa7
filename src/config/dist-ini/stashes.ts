import { join } from 'node:path'
import { decode } from '../../common/encoding.ts'
import type { Env } from '../../common/env.ts'
import { readIfFile } from '../../common/paths.ts'
import { messageOf, warning, type Problem } from '../../common/problem.ts'
import { STASHES, type Stashes, type StashName } from '../../api/stashes.ts'
import type { SourceSection } from '../source.ts'
import { isStash, readStashes } from '../stashes.ts'
import { readIni } from '../syntax/ini.ts'
import { homeOf } from '../user.ts'
import { keyIn } from '../values.ts'
import { refuse, type Reading } from './reading.ts'

/** The stashes that nextcut has. Others serve only plugins that it lacks, and those get their own warnings. */
function ours(sections: readonly SourceSection[]): SourceSection[] {
  return sections
    .filter(({ plugin, name }) => Object.hasOwn(STASHES, plugin) && name === undefined)
    .map((stash) => ({
      ...stash,
      entries: stash.entries.filter(({ key }) => keyIn(STASHES[stash.plugin as StashName], key)),
    }))
}

export function knownStashes(sections: readonly SourceSection[], reading: Reading): SourceSection[] {
  const weaving = sections.filter(isStash).find(({ plugin }) => plugin === '%PodWeaver')
  if (weaving && !reading.isBuiltByDzil) refuse(reading, 'nextcut does not read [%PodWeaver]', weaving.place)
  return ours(sections)
}

export const dzilHome = (env: Env) => env.DZIL_GLOBAL_CONFIG_ROOT || join(homeOf(env), '.dzil')

/** The stashes in Dist::Zilla's user-wide config. */
export function readDzilStashes(env: Env, problems: Problem[]): Stashes {
  const file = join(dzilHome(env), 'config.ini')
  try {
    const bytes = readIfFile(file)
    return bytes ? readStashes(ours(readIni(decode(bytes).text, file, problems).sections), problems) : {}
  } catch (thrown) {
    problems.push(warning('unreadable-file', `Dist::Zilla's user-wide config is not used: ${messageOf(thrown)}`))
    return {}
  }
}
