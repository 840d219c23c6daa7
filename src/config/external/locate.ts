import { realpathSync, statSync } from 'node:fs'
import { extname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import { insideRoot } from '../../common/paths.ts'
import { fail } from '../../common/problem.ts'
import type { Expansion, Located, Origin } from '../leaf.ts'
import { entryOf, findInstalled, installCommand, splitSpecifier } from './packages.ts'

/** The file behind a header such as `=./plugin.mjs`, `=some-package` or `@scope/bundle`. Runs no code. */
export function locate(
  header: string,
  origin: Origin,
  expansion: Pick<Expansion, 'host' | 'bootstrap' | 'dependencies'>,
): Located {
  const { host, bootstrap, dependencies } = expansion
  const specifier = specifierOf(header, origin, bootstrap?.name)
  if (/^\.\.?[/\\]/.test(specifier) || isAbsolute(specifier)) {
    const wanted = resolve(origin.folder, specifier.replaceAll('\\', '/'))
    const file = confined(origin.package?.folder ?? host.root, wanted, specifier, origin.package?.name)
    if (isFile(file)) return { file, package: origin.package }
    const help = "Give a file's path from the project's folder, or in a bundle from the bundle's."
    fail('config-missing-plugin', `The file ${specifier} does not exist.`, help)
  }

  const { name, subpath } = splitSpecifier(specifier) ?? {}
  const isPath = name !== undefined && isFile(resolve(origin.folder, specifier))
  const asPath = `For a file, start with ./ as in [${header.charAt(0)}./${isPath ? specifier : 'tools/plugin.mjs'}].`
  if (name === undefined || subpath === undefined) {
    fail('config-unknown-section', `${specifier} is neither a path nor an npm package's name.`, asPath)
  }
  const own = bootstrap?.name === name ? bootstrap : undefined
  const found = own ?? (origin.package?.name === name ? origin.package : findInstalled(name, origin.folder))
  if (!found && isPath) fail('config-unknown-section', `There is no package ${name}.`, asPath)
  if (!own && !origin.package) dependencies.push({ name, installed: found?.version, isMissing: !found })
  if (!found) {
    if (origin.package) dependencies.push({ name, isMissing: true })
    const help = `Install it: ${installCommand(name, origin.folder)}`
    fail('config-missing-package', `The package ${name} is not installed.`, help)
  }
  const entry = (subpath === '' ? own?.entry : undefined) ?? entryOf(found, subpath)
  if (entry === undefined) {
    const message = `The package ${name} has no ${subpath ? `file .${subpath} to load` : 'main file'}.`
    fail('config-missing-plugin', message, 'Check the main and exports of its package.json, and that it is built.')
  }
  return { file: confined(found.folder, entry, specifier, name), package: found }
}

/** In `[@a/b]` the `@` marks a bundle, and may be a scope's too. */
function specifierOf(header: string, { folder }: Origin, own: string | undefined): string {
  const rest = header.slice(1).trim()
  const scoped = header.startsWith('@') && splitSpecifier(header)?.name
  if (!scoped) return rest
  const isThere = (name = '') => name === own || findInstalled(name, folder) !== undefined
  if (isThere(scoped)) return header
  return isThere(splitSpecifier(rest)?.name) || extname(scoped) ? rest : header
}

function confined(root: string, file: string, specifier: string, packageName: string | undefined): string {
  try {
    return join(realpathSync.native(root), insideRoot(root, file))
  } catch {
    const where = packageName === undefined ? 'the repository' : `the package ${packageName}`
    const help = `Name a file in ${where}, and not a link that leaves it or is broken.`
    fail('outside-repository', `${specifier} leads outside ${where}.`, help)
  }
}

function isFile(file: string): boolean {
  try {
    return statSync(file).isFile()
  } catch {
    return false
  }
}

/** The way from a folder to a real path, with `/`. */
export function pathFrom(folder: string, file: string): string {
  return relative(realpathSync.native(folder), file).split(sep).join('/')
}
