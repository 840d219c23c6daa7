import { join } from 'node:path'
import { isError, ProblemError, type Problem } from '../common/problem.ts'
import type { Detected } from '../config/bake.ts'
import { readConfig } from '../config/load.ts'
import { readOptions, type Options } from '../api/options.ts'
import type { Request } from '../api/request.ts'
import { locateChangelog } from '../plugins/changelog/locate.ts'
import { ROLES } from '../plugins/registry.ts'
import { openScope } from '../release/open.ts'
import { openCheckoutFor } from '../release/project.ts'
import type { Package } from '../release/scope.ts'
import { SourceTree } from '../release/tree.ts'
import { findMembers } from '../workspace/find.ts'

// What the commands that look at the config share.

/** The config alone, with its mistakes in `problems`. No phase runs. */
export async function openConfig(request: Request) {
  const checkout = await openCheckoutFor(request)
  const { root, path } = checkout
  const files = new SourceTree(checkout).view(path)
  const config = await readConfig(files, path, readOptions(request.options), { root, env: request.env })
  return { config, files, path, directory: join(root, path) }
}

/** The config, and what it leaves to detection, as a release would settle it. */
export async function detect(request: Request, problems: Problem[]) {
  const opening = { isDryRun: true, inspects: false }
  const { root, packages, monorepo } = await openScope(request, await openCheckoutFor(request), problems, opening)
  if (problems.some(isError)) throw new ProblemError(...problems)

  const { config, context } = root
  const detected: Detected = {
    options: monorepo || !packages[0] ? {} : settledFor(packages[0]),
    packages: new Map(monorepo ? packages.map((each) => [each.project.context.name, settledFor(each)]) : []),
    hasWorkspace: (config.root.workspaces ?? config.root.auto) && (await findMembers(context.files)).length > 0,
  }
  return { config, detected, directory: context.directory }
}

function settledFor({ project, numbering: { scheme, tagFormat }, member }: Package): Options {
  const { config, context, description } = project
  const writers = config.sections.filter(({ plugin }) => plugin.name === ROLES.changelog)
  const isFound = writers.length > 0 && !config.options.changelog && writers.every(({ settings }) => !settings.filename)
  // A package's description has the format that was detected for it.
  const hasTagFormat = member ? config.options['tag-format'] : description.tagFormat
  return {
    changelog: isFound ? locateChangelog(context, undefined)?.path : undefined,
    'tag-format': hasTagFormat ? undefined : tagFormat,
    scheme: description.scheme ? undefined : scheme.name,
    'calver-format': description.calverFormat ? undefined : scheme.format,
  }
}
