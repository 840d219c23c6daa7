import type { BuildContext } from '../../../../api/build.ts'
import { definePlugin } from '../../../../api/plugin.ts'
import { normalVersion } from '../meta/ranges.ts'
import { finders, flag, textsFound } from './files.ts'
import { packagesIn, parsePerl, type PerlFile } from './parse.ts'

export default definePlugin({
  name: 'MetaProvides::Package',
  summary: 'Lists the Perl packages in the META files, each with its file and version.',
  settings: {
    finder: finders('The files to read; by default the modules under lib/'),
    inherit_version: flag("Give each package the distribution's version, whatever its own", true),
    inherit_missing: flag('Else give it to those that have none', true),
    meta_noindex: flag('Leave out what [MetaNoIndex] names', true),
    include_underscores: flag('List packages with a part that starts with _ too'),
  },
  async meta(context, settings) {
    const found = await textsFound(context, settings.finder.length > 0 ? settings.finder : [':InstallModules'])
    const provides = new Map<string, { file: string; version?: string }>()
    for (const { path, text } of found.filter((each) => settings.finder.length > 0 || each.path.endsWith('.pm'))) {
      for (const [name, own] of versionsByPackage(parsePerl(text))) {
        const isPrivate = name === 'main' || name === 'DB' || (!settings.include_underscores && /(?:^|::)_/.test(name))
        if (isPrivate || (settings.meta_noindex && isUnindexed(context, name, path))) continue
        // A package that several files add to belongs to the one that is named after it.
        if (provides.has(name) && !path.endsWith(`/${name.replaceAll('::', '/')}.pm`)) continue
        const inherits = settings.inherit_version || (settings.inherit_missing && own === undefined)
        const version = inherits ? context.version : own
        provides.set(name, { file: path, ...(version && { version: normalVersion(version) }) })
      }
    }
    return { meta: { provides: Object.fromEntries(provides) } }
  },
})

/** Like PAUSE, it sees only a declaration that starts its line. */
function versionsByPackage(file: PerlFile): Map<string, string | undefined> {
  const declarations = new Map(packagesIn(file).map((each) => [each.statement, each]))
  const versions = new Map<string, string | undefined>()
  let current = 'main'
  for (const statement of file.statements) {
    const { start, end, items } = statement
    const declared = declarations.get(statement)
    if (declared && !declared.isHidden && /(?:^|\n)[ \t{;]*$/.test(file.text.slice(Math.max(0, start - 80), start))) {
      current = declared.name
      versions.set(current, versions.get(current) ?? declared.version)
    } else if (/^our$|VERSION$/.test(items[0]?.text ?? '')) {
      const [, owner = current, version] =
        /^(?:our\s+)?\$(?:([\w:]+)::)?VERSION\s*=[^\d;]*?(v?\d[\d._]*)/.exec(file.text.slice(start, end)) ?? []
      if (versions.has(owner)) versions.set(owner, versions.get(owner) ?? version)
    }
  }
  return versions
}

/** Read from the config, since [MetaNoIndex] may stand further down. */
function isUnindexed(context: BuildContext, name: string, path: string): boolean {
  return context.sectionsOf('MetaNoIndex').some(({ settings }) => {
    const listed = (key: string) => (settings[key] ?? []) as readonly string[]
    return (
      listed('file').includes(path) ||
      listed('package').includes(name) ||
      listed('directory').some((folder) => path.startsWith(`${folder}/`)) ||
      listed('namespace').some((above) => name.startsWith(`${above}::`))
    )
  })
}
