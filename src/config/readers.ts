import { posix } from 'node:path'
import type { Env } from '../common/env.ts'
import type { Files } from '../common/files.ts'
import { fail, type Problem } from '../common/problem.ts'
import { listed } from '../common/words.ts'
import type { Input } from './assemble.ts'
import { isDistIni } from './dist-ini/detect.ts'
import { readSource } from './syntax/formats.ts'

export interface ConfigFile {
  text: string
  /** From the repository's root. */
  file: string
  /** The project's files. */
  files: Files
  /** The project's folder, absolute. */
  directory: string
  env: Env
  mayRunCommands?: boolean
  /** The run's own options. */
  given: Input['given']
}

/** The options and stashes that it gives count where the run has none of that name. */
export type ReadConfig = Pick<Input, 'source'> & Partial<Pick<Input, 'given' | 'userStashes' | 'perl'>>

interface Reader {
  /** Where its file may be, from the project's folder. */
  paths: readonly string[]
  /** Further names that are its own where the config option gives them. */
  alsoNamed?: RegExp
  /** For a file whose name other tools use too. */
  accepts?(text: string, files: Files): boolean
  /** It cannot make the folders below it into packages. */
  isForOneProject?: boolean
  read(config: ConfigFile, problems: Problem[]): Promise<ReadConfig>
}

const NEXTCUT: Reader = {
  paths: ['', '.github/'].flatMap((folder) => ['ini', 'yml', 'yaml'].map((end) => `${folder}nextcut.${end}`)),
  read: async ({ text, file }, problems) => ({ source: await readSource(text, file, problems) }),
}

/** The first to find a file reads it, so another tool's config counts only where nextcut has none. */
const READERS: Reader[] = [
  NEXTCUT,
  {
    paths: ['dist.ini'],
    alsoNamed: /^dist\.ini\.(?!ya?ml$)/i,
    accepts: isDistIni,
    isForOneProject: true,
    read: async (...args) => (await import('./dist-ini/read.ts')).readDistIni(...args),
  },
]

function pathsFor(reader: Reader, files: Files): string[] {
  return reader.paths.filter((path) => {
    const text = files.read(path)
    return text !== undefined && (reader.accepts?.(text, files) ?? true)
  })
}

/** Whether the folder has a config of its own, or one that may also be that of packages below it. */
export function hasOwnConfig(files: Files, reach?: 'packages'): boolean {
  return READERS.some((reader) => !(reach && reader.isForOneProject) && pathsFor(reader, files).length > 0)
}

/** The project's config file, which `given` may name, and its reader. */
export function findConfig(files: Files, given: string | undefined) {
  const isFor = (reader: Reader) =>
    given
      ? reader.paths.includes(posix.basename(given)) || reader.alsoNamed?.test(posix.basename(given))
      : pathsFor(reader, files).length > 0
  const reader = READERS.find(isFor) ?? NEXTCUT
  const found = given ? [given] : pathsFor(reader, files)
  if (found.length > 1)
    fail('config-conflict', `There is more than one config file: ${listed(found)}.`, 'Keep one of them.')
  const [file] = found
  if (file === undefined) return undefined
  const help = "Give its path from the project's folder."
  return { reader, file, text: files.read(file) ?? fail('bad-option', `The config file ${file} does not exist.`, help) }
}
