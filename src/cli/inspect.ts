// What the commands that look at the config share.
import { join } from 'node:path'
import { ProblemError, Problems } from '../common/problem.ts'
import type { Detected } from '../config/bake.ts'
import { readConfig } from '../config/load.ts'
import { readOptions, type Options } from '../api/options.ts'
import type { Request } from '../api/request.ts'
import { locateChangelog } from '../plugins/changelog/locate.ts'
import { ROLES } from '../plugins/registry.ts'
import type { Package } from '../release/survey/repository.ts'
import { openCheckoutFor, survey } from '../release/survey/survey.ts'
import { SourceTree } from '../release/survey/tree.ts'
import { findMembers } from '../workspace/find.ts'

/** The config alone, with its mistakes in `problems`. No phase runs. */
export async function openConfig(request: Request) {
  const checkout = await openCheckoutFor(request)
  const { root, path } = checkout
  const files = SourceTree.of(checkout).view(path)
  const config = await readConfig(files, path, readOptions(request.options), { root, env: request.env })
  return { config, files, path, directory: join(root, path) }
}

/** The config, and what it leaves to detection, as a release would settle it. */
export async function detect(request: Request) {
  const problems = new Problems()
  const { root, packages } = await survey(request, problems)
  if (problems.hasError) throw new ProblemError(...problems.all)

  const whole = packages.find(({ member }) => !member)
  const { config, context } = root
  const isFoundByTags = !whole && !config.packages.some(({ path }) => path)
  const detected: Detected = {
    options: whole ? settledFor(whole) : {},
    packages: new Map(packages.flatMap((each) => (each.member ? [[each.name, settledFor(each)]] : []))),
    hasWorkspace:
      (config.root.workspaces ?? config.root.auto) && (isFoundByTags || (await findMembers(context.files)).length > 0),
  }
  return { config, detected, directory: context.directory, problems: problems.all }
}

function settledFor({ config, context, description, scheme, tagFormat, member }: Package): Options {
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
