import { posix } from 'node:path'
import type { Files } from '../common/files.ts'
import { fail, type Problem } from '../common/problem.ts'
import { listed } from '../common/words.ts'
import type { Options } from '../api/options.ts'
import { assemble, withoutMistakes, type Config } from './assemble.ts'
import { DIST_INI, hasDistIni } from './dist-ini/detect.ts'
import type { Host } from './leaf.ts'
import { readSource } from './syntax/formats.ts'
import { readUserStashes } from './user.ts'

const USUAL_PATHS = ['', '.github/'].flatMap((folder) => ['ini', 'yml', 'yaml'].map((end) => `${folder}nextcut.${end}`))

/** Finds and reads the config of the project in `folder`. Throws every mistake in it at once. */
export async function loadConfig(files: Files, folder: string, options: Options, host: Host): Promise<Config> {
  return withoutMistakes(await readConfig(files, folder, options, host))
}

/** As much of the config as can be read, with its mistakes in `problems`. */
export async function readConfig(files: Files, folder: string, given: Options, host: Host): Promise<Config> {
  const problems: Problem[] = []
  const { file, text } = findConfig(files, given.config) ?? {}
  const userStashes = readUserStashes(host.env, problems)
  if (file !== undefined && posix.basename(file) === DIST_INI) {
    const { readDistIni } = await import('./dist-ini/read.ts')
    const read = await readDistIni({ text: text ?? '', file: posix.join(folder, file), files, env: host.env }, problems)
    const joined = { given: { ...read.given, ...given }, userStashes: { ...read.userStashes, ...userStashes } }
    return assemble({ source: read.source, file, folder, host, ...joined }, problems)
  }
  const source =
    file === undefined ? { root: [], sections: [] } : await readSource(text ?? '', posix.join(folder, file), problems)
  return assemble({ source, file, folder, given, host, userStashes }, problems)
}

function findConfig(files: Files, given: string | undefined): { file: string; text: string } | undefined {
  const found = given ? [given] : USUAL_PATHS.filter((path) => files.read(path) !== undefined)
  if (found.length > 1)
    fail('config-conflict', `There is more than one config file: ${listed(found)}.`, 'Keep one of them.')
  const [file = hasDistIni(files) ? DIST_INI : undefined] = found
  if (file === undefined) return undefined
  const text = files.read(file)
  if (text === undefined) {
    fail('bad-option', `The config file ${file} does not exist.`, "Give its path from the project's folder.")
  }
  return { file, text }
}

export function hasConfig(files: Files): boolean {
  return USUAL_PATHS.some((path) => files.read(path) !== undefined)
}
