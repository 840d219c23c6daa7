import { join } from 'node:path'
import { decode } from '../../../../common/encoding.ts'
import { readIfFile } from '../../../../common/paths.ts'
import { error, fail, ProblemError, type Problem } from '../../../../common/problem.ts'
import { inScratchFolder } from '../../../../common/scratch.ts'
import type { ReleaseContext } from '../../../../api/context.ts'
import type { PublishContext, Step } from '../../../../api/steps.ts'
import { Source } from '../../../../formats/source.ts'
import { decimalScheme } from '../../../../version/decimal.ts'
import { readModule } from '../../manifest.ts'
import { mainModuleOf } from './main-module.ts'

const MEND_META = 'Have a plugin such as [MetaJSON] write it, and leave a committed copy out of the build.'
const MEND_MODULE = 'Correct its $VERSION, or have a plugin such as [RewriteVersion] or [PkgVersion] write it.'

/** PAUSE indexes what the archive says of itself, and an upload cannot be replaced. */
export function uploadCheck(context: ReleaseContext): Step {
  const { archive = '', folder = '' } = context.build ?? {}
  return {
    title: `Check the name and version in ${archive}`,
    run: () =>
      inScratchFolder(async (scratch) => {
        const { unpack } = await import('../../../../archive/unpack.ts')
        await unpack(join(context.directory, archive), scratch)
        const problems = [
          ...metaProblems(context, join(scratch, folder)),
          ...moduleProblems(context, join(scratch, folder)),
        ]
        if (problems.length > 0) throw new ProblemError(...problems)
      }),
  }
}

/** Other publishers, and other people, have had time to move or delete the tag since the push. */
export async function checkTag(context: ReleaseContext, step: PublishContext): Promise<void> {
  if (['Git::Tag', 'Git::Push'].some((plugin) => context.sectionsOf(plugin).length === 0)) return
  if ((await step.remoteTags()).get(context.tag) === step.commit) return
  const message = `The remote lacks ${context.tag} on commit ${step.commit.slice(0, 7)}, so nothing is uploaded.`
  fail('upload-mismatch', message, `Push the tag, and run nextcut resume ${context.tag}.`)
}

function textOf(folder: string, path: string): string | undefined {
  const bytes = readIfFile(join(folder, path))
  return bytes && decode(bytes).text
}

/** What each META file in a built folder says. */
export function metaFilesIn(folder: string) {
  const yaml = textOf(folder, 'META.yml')
  const json = parsed(textOf(folder, 'META.json'))
  const readers = {
    'META.json': json && ((key: string) => (typeof json[key] === 'string' ? json[key] : undefined)),
    'META.yml': yaml && ((key: string) => new RegExp(`^${key}: *['"]?([^'"\\s]+)`, 'm').exec(yaml)?.[1]),
  }
  return Object.entries(readers).flatMap(([path, read]) =>
    read ? [{ path, name: read('name'), version: read('version'), status: read('release_status') }] : [],
  )
}

/** Every number becomes text, so that 1.10 is not 1.1. */
function parsed(json: string | undefined): Record<string, unknown> | undefined {
  const quoted = json?.replace(/"(?:[^"\\]|\\.)*"|(-?\d[\d.eE+-]*)/g, (all, number?: string) =>
    number ? `"${all}"` : all,
  )
  try {
    return quoted === undefined ? undefined : (JSON.parse(quoted) as Record<string, unknown>)
  } catch {
    return fail('upload-mismatch', "The archive's META.json is not JSON.", MEND_META)
  }
}

function metaProblems({ name, version, prerelease }: ReleaseContext, folder: string): Problem[] {
  const dashed = (text: string) => text.replaceAll('::', '-')
  return metaFilesIn(folder).flatMap((meta) =>
    [
      meta.name && dashed(meta.name) !== dashed(name) && `the name ${meta.name}, but the release is of ${name}`,
      meta.version && !isSame(meta.version, version) && `version ${meta.version}, but the release is ${version}`,
      meta.status &&
        (meta.status !== 'stable') !== prerelease &&
        `the status ${meta.status}, but the release is ${prerelease ? 'a trial' : 'stable'}`,
    ].flatMap((says) => (says ? error('upload-mismatch', `The archive's ${meta.path} has ${says}.`, MEND_META) : [])),
  )
}

function moduleProblems(context: ReleaseContext, folder: string): Problem[] {
  const usual = `lib/${context.name.replace(/-|::/g, '/')}.pm`
  const path = [context.metadata.mainModule, usual, mainModuleOf(context)].find((it) => it && textOf(folder, it))
  if (path === undefined) return []
  const source = new Source({ path: '.', files: { list: () => [path], read: (file) => textOf(folder, file) } })
  // A file may hold other packages too, with versions of their own.
  const versions = readModule(path, source)?.fields.map(({ value }) => value) ?? []
  if (versions.length === 0 || versions.some((each) => isSame(each, context.version))) return []
  const message = `The archive's ${path} has version ${versions[0] ?? ''}, but the release is ${context.version}.`
  return [error('upload-mismatch', message, MEND_MODULE, { file: path })]
}

/** To Perl, 1.10 is 1.1, 1.2.3 is v1.2.3, and an underscore counts for nothing. */
function isSame(one: string, other: string): boolean {
  const scheme = decimalScheme()
  const [a, b] = [one.replaceAll('_', ''), other.replaceAll('_', '')]
  return a === b || (scheme.isVersion(a) && scheme.isVersion(b) && scheme.compare(a, b) === 0)
}
