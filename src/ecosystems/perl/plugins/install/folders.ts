import type { Files } from '../../../../common/files.ts'
import { fail } from '../../../../common/problem.ts'
import { listed } from '../../../../common/words.ts'
import type { BuildContext } from '../../../../api/build.ts'
import { definePlugin } from '../../../../api/plugin.ts'
import { pathBytes, unlessEmpty } from './literal.ts'

const under = (files: Files, folder: string) => files.list().filter((path) => path.startsWith(`${folder}/`))

export const execDir = definePlugin({
  name: 'ExecDir',
  summary: 'Has the files of a folder installed as programs. They are what :ExecFiles finds.',
  settings: { dir: { type: 'string', default: 'bin', description: 'The folder' } },
  answersFor: ':ExecFiles',
  finder: ({ files }, { dir }) => under(files, dir),
})

export const shareDir = definePlugin({
  name: 'ShareDir',
  summary: "Has a folder installed as the distribution's data, for File::ShareDir. It is what :ShareFiles finds.",
  settings: { dir: { type: 'string', default: 'share', description: 'The folder' } },
  answersFor: ':ShareFiles',
  finder: ({ files }, { dir }) => under(files, dir),
})

export const moduleShareDirs = definePlugin({
  name: 'ModuleShareDirs',
  summary: 'Has folders installed as the data of single modules, as "Module = folder".',
  settings: {},
  otherKeys: { type: 'string', description: "A module's folder" },
  answersFor: ':ShareFiles',
  finder: ({ files }, folders) => Object.values(folders).flatMap((folder) => under(files, String(folder))),
})

/** The folders of data to install, as Module::Build takes them. Undefined where there are none. */
export function sharesOf(context: BuildContext): { dist?: string; module?: Record<string, string> } | undefined {
  const named = new Set(context.sectionsOf('ShareDir').map(({ settings }) => String(settings.dir)))
  const folders = [...named].filter((folder) => under(context.dist, folder).length > 0)
  if (folders.length > 1)
    fail('config-conflict', `A distribution has one [ShareDir], not ${listed(folders)}.`, 'Keep one of them.')
  const [dist] = folders.map(pathBytes)
  const pairs = context.sectionsOf('ModuleShareDirs').flatMap(({ settings }) => Object.entries(settings))
  const module = unlessEmpty(Object.fromEntries(pairs.map(([name, folder]) => [name, pathBytes(String(folder))])))
  return (dist ?? module) ? { dist, module } : undefined
}

export async function programsOf(context: BuildContext): Promise<string[] | undefined> {
  const programs = await context.find([':ExecFiles'])
  const spaced = programs.filter((path) => /\s/.test(path))
  if (spaced.length > 0)
    fail('config-bad-value', `Perl's installers cannot install ${listed(spaced)}.`, 'Take the spaces out of the name.')
  return unlessEmpty(programs)
}
