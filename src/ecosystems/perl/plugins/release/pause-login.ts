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
  const username = findPauseId(context, hints)
  const password = context.env.PAUSE_PASSWORD || context.stash('%PAUSE')?.password || saved(context, hints, 'password')
  if (!username || !password)
    fail('pause-access', `The upload to CPAN needs your PAUSE ${username ? 'password' : 'id and password'}.`, HELP)
  return { username, password }
}

export function findPauseId(context: SetupContext, hints: Hints = { pause_cfg_file: '.pause' }): string | undefined {
  const { env } = context
  const given = env.PAUSE_USERNAME || env.PAUSE_USER || hints.username || context.stash('%PAUSE')?.username
  return (given || saved(context, hints, 'user(?:name)?'))?.trim().toUpperCase()
}

function saved({ env, directory }: SetupContext, hints: Hints, key: string): string | undefined {
  const home = env.HOME || env.USERPROFILE || homedir()
  const file = resolve(directory, hints.pause_cfg_dir ?? home, hints.pause_cfg_file)
  const bytes = readIfFile(file)
  const text = bytes ? decode(bytes).text : ''
  if (text.includes('BEGIN PGP MESSAGE'))
    fail('pause-access', `${file} is encrypted, and nextcut does not decrypt it.`, HELP)
  return new RegExp(`^[ \\t]*${key}[ \\t]+(\\S.*)`, 'm').exec(text)?.[1]
}
