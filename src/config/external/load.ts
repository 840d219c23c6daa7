import { readFileSync } from 'node:fs'
import { isAbsolute } from 'node:path'
import { decode } from '../../common/encoding.ts'
import { fail, ProblemError, type Place, type Problem } from '../../common/problem.ts'
import type { Bundle, Plugin } from '../../api/plugin.ts'
import type { Expansion, Located, Origin } from '../leaf.ts'
import type { Source } from '../source.ts'
import { isConfigFile, readSource } from '../syntax/formats.ts'
import { untrustedEvent } from '../../common/trust.ts'
import { locate, pathFrom } from './locate.ts'
import { importExternal, type BareBundle } from './shape.ts'

export { installCommand } from './packages.ts'

export type Definition = Plugin | Bundle | BareBundle | Source

/** Loads a file or a package. There is no definition where it would take code that is not trusted. */
export async function loadExternal(
  header: string,
  place: Place,
  origin: Origin,
  expansion: Expansion,
): Promise<{ located?: Located; definition?: Definition }> {
  const { root, env, mayRunCommands } = expansion.host
  const isTrusted = !untrustedEvent(env, mayRunCommands)
  let located: Located
  try {
    located = locate(header, origin, expansion)
  } catch (thrown) {
    // Such a workflow has good reason not to install the project's packages.
    if (!isTrusted && thrown instanceof ProblemError && thrown.problems[0]?.code === 'config-missing-package') return {}
    throw thrown
  }

  const path = pathFrom(root, located.file)
  // A stranger's node_modules could be a link to any folder.
  if (!isTrusted && (!isConfigFile(path) || path.startsWith('../') || isAbsolute(path) || /(^|\/)\.git\//i.test(path)))
    return { located }
  if (isConfigFile(path)) {
    return { located, definition: await readSource(decode(readFileSync(located.file)).text, path, expansion.problems) }
  }
  if (!/\.[cm]?[jt]s$/.test(path)) {
    const help = 'Name a .js, .mjs, .cjs, .ini or .yml file.'
    fail('config-bad-plugin', `${path} is neither JavaScript nor a config file.`, help)
  }
  const warnings: Problem[] = []
  const definition = await importExternal(located.file, header, warnings)
  expansion.problems.push(...warnings.map((problem) => ({ ...problem, ...place })))
  return { located, definition }
}
