import { posix } from 'node:path'
import type { Env } from '../common/env.ts'
import type { Files } from '../common/files.ts'
import { fail, isError, ProblemError, type Problem } from '../common/problem.ts'
import { listed } from '../common/words.ts'
import type { Options } from '../model/options.ts'
import { assemble, type Config } from './assemble.ts'
import { readIni } from './ini.ts'
import type { Source } from './source.ts'
import { readUserStashes } from './user.ts'

const USUAL_PATHS = ['nextcut.ini', '.github/nextcut.ini']

/** Finds and reads the config of the project in `folder`. Throws every mistake in it at once. */
export async function loadConfig(files: Files, folder: string, options: Options, env: Env = {}): Promise<Config> {
  const problems: Problem[] = []
  const config = await assemble(
    readSource(files, folder, options.config, problems),
    options,
    readUserStashes(env, problems),
    problems,
  )
  if (problems.some(isError)) throw new ProblemError(...problems.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)))
  return config
}

function readSource(files: Files, folder: string, given: string | undefined, problems: Problem[]): Source {
  const found = given ? [given] : USUAL_PATHS.filter((path) => files.read(path) !== undefined)
  if (found.length > 1) fail('config-conflict', `${listed(found)} are both config files.`, 'Keep one of them.')
  const [path] = found
  if (path === undefined) return { root: [], sections: [] }
  const text = files.read(path)
  if (text === undefined) {
    fail('bad-option', `The config file ${path} does not exist.`, "Give its path from the project's folder.")
  }
  return readIni(text, posix.join(folder, path), problems)
}

export function hasConfig(files: Files): boolean {
  return USUAL_PATHS.some((path) => files.read(path) !== undefined)
}
