import { join, posix } from 'node:path'
import type { Files } from '../common/files.ts'
import type { Problem } from '../common/problem.ts'
import type { Options } from '../api/options.ts'
import { hasChangeFiles } from '../plugins/change-files/table.ts'
import { findRuleFile } from '../plugins/pull-requests/find.ts'
import { assemble, withoutMistakes, type Config } from './assemble.ts'
import { withOtherTool } from './foreign/choose.ts'
import type { Host } from './leaf.ts'
import { findConfig } from './readers.ts'
import { readUserStashes } from './user.ts'

/** Finds and reads the config of the project in `folder`. Throws every mistake in it at once. */
export async function loadConfig(files: Files, folder: string, options: Options, host: Host): Promise<Config> {
  return withoutMistakes(await readConfig(files, folder, options, host))
}

/** As much of the config as can be read, with its mistakes in `problems`. */
export async function readConfig(files: Files, folder: string, given: Options, host: Host): Promise<Config> {
  const problems: Problem[] = []
  const { reader, file, text = '' } = findConfig(files, given.config) ?? {}
  const own = readUserStashes(host.env, problems)
  const found = { text, file: posix.join(folder, file ?? ''), files, directory: join(host.root, folder) }
  const read = await reader?.read({ ...host, ...found, given }, problems)
  const choice = { given: given['other-config'], inUse: host.otherTool, own: read?.source }
  const { source = { root: [], sections: [] }, other } = await withOtherTool(files, folder, choice, problems)
  const userStashes = { ...read?.userStashes, ...own }
  const input = { source, file, other, folder, host, given: { ...read?.given, ...given }, userStashes }
  const hasPullRules = findRuleFile(files, folder) !== undefined
  return assemble({ ...input, perl: read?.perl, hasChangeFiles: hasChangeFiles(files), hasPullRules }, problems)
}
