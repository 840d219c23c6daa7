import { join } from 'node:path'
import { isError, ProblemError, type Problem } from '../common/problem.ts'
import { readConfig } from '../config/load.ts'
import { readOptions, type Options } from '../model/options.ts'
import type { Request } from '../model/request.ts'
import { locateChangelog } from '../plugins/changelog/locate.ts'
import { readNumbering } from '../release/plan/numbering.ts'
import { openCheckoutFor, openProject } from '../release/project.ts'
import { readRefs } from '../release/tags.ts'
import { SourceTree } from '../release/tree.ts'

// What the commands that look at the config share.

/** The config alone, with its mistakes in `problems`. No phase runs. */
export async function openConfig(request: Request) {
  const checkout = await openCheckoutFor(request)
  const { root, path } = checkout
  const files = new SourceTree(checkout).view(path)
  const config = await readConfig(files, path, readOptions(request.options), { root, env: request.env })
  return { config, files, path, directory: join(root, path) }
}

/** The config, and the options that it leaves to detection, as a release would settle them. */
export async function detect(request: Request, problems: Problem[]) {
  const project = await openProject(request, await openCheckoutFor(request), problems)
  const { config, context, description } = project
  const { scheme, tagFormat } = await readNumbering(project, (await readRefs(project, true)).tags)
  if (problems.some(isError)) throw new ProblemError(...problems)

  const writers = config.sections.filter(({ plugin }) => plugin.name === 'NextRelease')
  const isFound = writers.length > 0 && !config.options.changelog && writers.every(({ settings }) => !settings.filename)
  const settled: Options = {
    changelog: isFound ? locateChangelog(context, undefined)?.path : undefined,
    'tag-format': description.tagFormat ? undefined : tagFormat,
    scheme: description.scheme ? undefined : scheme.name,
    'calver-format': description.calverFormat ? undefined : scheme.format,
  }
  return { config, settled, directory: context.directory }
}
