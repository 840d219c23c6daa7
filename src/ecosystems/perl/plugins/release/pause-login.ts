import { homedir } from 'node:os'
import { resolve } from 'node:path'
import { decode } from '../../../../common/encoding.ts'
import { readIfFile } from '../../../../common/paths.ts'
import { fail } from '../../../../common/problem.ts'
import type { SetupContext } from '../../../../api/context.ts'

export interface Login {
  username: string
  password: string
}

interface Hints {
  username?: string
  pause_cfg_file: string
  pause_cfg_dir?: string
}

const HELP = 'Set PAUSE_USERNAME and PAUSE_PASSWORD, or put "user …" and "password …" lines in ~/.pause.'

/** Each part comes from the environment, else the config, else ~/.pause. */
export function findLogin(context: SetupContext, hints: Hints): Login {
  const { env, directory } = context
  const stash = context.stash('%PAUSE')
  const home = env.HOME || env.USERPROFILE || homedir()
  const file = resolve(directory, hints.pause_cfg_dir ?? home, hints.pause_cfg_file)
  const username =
    env.PAUSE_USERNAME || env.PAUSE_USER || hints.username || stash?.username || saved(file, 'user(?:name)?')
  const password = env.PAUSE_PASSWORD || stash?.password || saved(file, 'password')
  if (!username || !password)
    fail('pause-access', `The upload to CPAN needs your PAUSE ${username ? 'password' : 'id and password'}.`, HELP)
  return { username: username.trim().toUpperCase(), password }
}

function saved(file: string, key: string): string | undefined {
  const bytes = readIfFile(file)
  const text = bytes ? decode(bytes).text : ''
  if (text.includes('BEGIN PGP MESSAGE'))
    fail('pause-access', `${file} is encrypted, and nextcut does not decrypt it.`, HELP)
  return new RegExp(`^[ \\t]*${key}[ \\t]+(\\S.*)`, 'm').exec(text)?.[1]
}
