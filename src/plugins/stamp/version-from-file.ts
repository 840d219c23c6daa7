import { fail, ProblemError } from '../../common/problem.ts'
import { definePlugin } from '../../api/plugin.ts'
import { ecosystemOf } from '../../ecosystems/table.ts'
import { annotatedFields } from '../../stamp/annotations.ts'
import { developmentSuffixOf } from '../../stamp/development.ts'
import { asVersion } from '../../formats/field.ts'
import { findMain, readManifest } from '../../stamp/main-manifest.ts'
import { locate, type Naming } from '../../stamp/named.ts'
import { Source } from '../../formats/source.ts'
import { PLACE_SETTINGS } from './shared.ts'

export default definePlugin({
  name: 'VersionFromFile',
  summary: 'Releases the version that the maintainer has written in a file.',
  settings: {
    file: { type: 'string', description: 'The file; by default the main manifest, or the main module in Perl' },
    ...PLACE_SETTINGS,
  },
  async describe(context, { file, key, pattern }) {
    const source = new Source(context)
    const { main, problems } = file === undefined ? await findMain(source) : { main: undefined, problems: [] }
    if (problems.length > 0) return { problems }
    const path = file === undefined ? main?.path : source.beside('.', file)
    if (path === undefined)
      fail('missing-file', 'There is no manifest to take the version from.', 'Set file in [VersionFromFile].')
    if (!source.has(path))
      fail('missing-file', `No tracked file matches ${path}.`, 'Correct the path, or commit the file.')

    const written = await versionIn(path, source, { keys: key, patterns: pattern })
    const help = 'Write it there, or set file, key or pattern.'
    if (!written) fail('no-version-in-file', `${path} holds no version.`, help, { file: path })
    // 1.3.0-SNAPSHOT is on its way to 1.3.0, and a build number is no part of a tag.
    const version = written.slice(0, written.length - (developmentSuffixOf(written)?.length ?? 0)).replace(/\+\d+$/, '')
    return { ...(main?.ecosystem ?? (await ecosystemOf(path)))?.description, version }
  },
})

async function versionIn(path: string, source: Source, place: Omit<Naming, 'globs'>): Promise<string | undefined> {
  const [located] = await locate(path, source, place)
  if (located) return located.value
  const found = await readManifest(path, source)
  if (found instanceof ProblemError) throw found
  if (found?.version) return found.version
  const { wholeFile } = await import('../../ecosystems/version-file.ts')
  const { readModule } = await import('../../ecosystems/perl/manifest.ts')
  const field = annotatedFields(path, source.text(path), [])?.find(({ write }) => !write) ?? wholeFile(path, source)
  return asVersion(field)?.value ?? readModule(path, source)?.version
}
