import { posix } from 'node:path'
import type { Files } from '../../common/files.ts'
import { notice, ProblemError, warning, type Problem } from '../../common/problem.ts'
import { listed } from '../../common/words.ts'
import type { FoundTool } from './find.ts'
import type { Key } from './key.ts'
import { Translation } from './translation.ts'

const TURN_OFF = 'To go without it, set other-config to none.'

export const isProgram = ({ location: [file] }: FoundTool) => /\.[cm]?[jt]s$/.test(file)

/** Reads another tool's config. `folder` is the project's, from the repository's root. */
export async function translate({ tool, location }: FoundTool, files: Files, folder: string): Promise<Translation> {
  const to = new Translation(files, folder, location[0])
  try {
    await (await tool.load()).default(await to.open(...location), to)
  } catch (thrown) {
    if (!(thrown instanceof ProblemError)) throw thrown
    throw new ProblemError(...thrown.problems.map((each) => ({ ...each, help: `${each.help ?? ''} ${TURN_OFF}` })))
  }
  return to
}

/** The keys' names, each with its file where that is not `main`. */
export function namesOf(keys: readonly Key[], main: string): string[] {
  return [...new Set(keys.map(({ name, source }) => (source.path === main ? name : `${name} in ${source.path}`)))]
}

/** What a plan takes from the first of these tools, and what it says about them. The source is absent for a program. */
export async function readOtherConfig(
  [found, ...others]: readonly [FoundTool, ...FoundTool[]],
  files: Files,
  folder: string,
) {
  const { name } = found.tool
  const [path] = found.location
  const place = { file: posix.join(folder, path) }
  if (isProgram(found)) {
    const message = `${path} is ${name}'s config. It is a program, which nextcut does not run, so none of it is used.`
    const help = 'Write it as JSON, or put its settings into nextcut.ini.'
    return { problems: [warning('other-config-differs', message, help, place)] }
  }

  const to = await translate(found, files, folder)
  const unused = namesOf(to.unused(), path)
  const waiting = to
    .scopes()
    .flatMap(({ lines }) => lines.filter(({ only }) => only === 'init').filter(({ key }) => key !== '-remove'))
  const later = [...new Set(waiting.map(({ header, key, value }) => (header ? `[${header}]` : `${key} = ${value}`)))]
  const rivals = others.map(({ tool, location }) => `the ${tool.name} config in ${location[0]}`)
  const sentences = [
    `This goes by the ${name} config in ${path}.`,
    unused.length > 0 && `It does not use ${listed(unused, 'or', 12)}.`,
    rivals.length > 0 && `It passes over ${listed(rivals)}.`,
  ]
  const help =
    later.length > 0 ? `Only a nextcut.ini turns on ${listed(later, 'and', 6)}: nextcut init writes one. ` : ''
  const problems: Problem[] = [
    notice('other-config', sentences.filter(Boolean).join(' '), help + TURN_OFF, place),
    ...to.dropped.flatMap(({ key, matters }) => {
      const message = `nextcut does not follow ${name}'s ${key.name}: ${matters ?? ''}.`
      const help = 'Check the plan. nextcut init writes a nextcut.ini in which you can settle it.'
      return matters ? warning('other-config-differs', message, help, key.place) : []
    }),
  ]
  return { source: to.source('plan'), problems }
}
