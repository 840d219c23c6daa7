import { homedir } from 'node:os'
import { isAbsolute, join } from 'node:path'
import { decode } from '../common/encoding.ts'
import type { Env } from '../common/env.ts'
import { readIfFile } from '../common/paths.ts'
import { error, messageOf, warning, type Problem } from '../common/problem.ts'
import type { Stashes } from '../api/stashes.ts'
import { readIni } from './syntax/ini.ts'
import { isStash, readStashes } from './stashes.ts'

export const homeOf = (env: Env) => env.HOME || env.USERPROFILE || homedir()

/** The folder of the user-wide config. */
export function configHome(env: Env): string {
  if (env.NEXTCUT_CONFIG_HOME) return env.NEXTCUT_CONFIG_HOME
  const { XDG_CONFIG_HOME: base = '' } = env
  return join(isAbsolute(base) ? base : join(homeOf(env), '.config'), 'nextcut')
}

export function readUserStashes(env: Env, problems: Problem[]): Stashes {
  const file = join(configHome(env), 'config.ini')
  let bytes: Buffer | undefined
  try {
    bytes = readIfFile(file)
  } catch (thrown) {
    problems.push(warning('unreadable-file', `The user-wide config is not used: ${messageOf(thrown)}`))
  }
  if (!bytes) return {}
  const { root, sections } = readIni(decode(bytes).text, file, problems)
  for (const { place } of [...root, ...sections.filter((section) => !isStash(section))]) {
    const help = "Put it under [%User], [%Rights] or [%PAUSE], or in the project's config."
    problems.push(error('config-unknown-section', 'The user-wide config holds only stashes.', help, place))
  }
  return readStashes(sections, problems)
}
