import type { Problem } from '../../common/problem.ts'
import type { Source } from '../source.ts'
import { readIni } from './ini.ts'

const isYaml = (file: string) => /\.ya?ml$/i.test(file)

export const isConfigFile = (file: string) => isYaml(file) || /\.ini$/i.test(file)

/** Reads a config in the syntax that its file's name calls for. */
export async function readSource(text: string, file: string, problems: Problem[]): Promise<Source> {
  return (isYaml(file) ? (await import('./yaml.ts')).readYaml : readIni)(text, file, problems)
}

export async function writeSource(source: Source, file: string): Promise<string> {
  return isYaml(file)
    ? (await import('./yaml-writer.ts')).writeYaml(source)
    : (await import('./ini-writer.ts')).writeIni(source)
}
