import { error, fail } from '../../../../common/problem.ts'
import type { SetupContext } from '../../../../api/context.ts'
import { definePlugin } from '../../../../api/plugin.ts'
import { Source } from '../../../../formats/source.ts'
import perl, { readModule } from '../../manifest.ts'
import { FILES_TO_REWRITE, flag, rewritten, stampingOf } from './files.ts'
import { versionLineIn, withVersionLine } from './version-line.ts'

const STRICT = /^(?:(?:0|[1-9]\d*)(?:\.\d+)?|v(?:0|[1-9]\d*)(?:\.\d{1,3}){2,})$/

export default definePlugin({
  name: 'RewriteVersion',
  summary:
    "Releases the version in the main module's our $VERSION line, or in the variable V, and writes it into each built module's line.",
  settings: {
    finder: FILES_TO_REWRITE,
    global: flag('Rewrite every such line of a file, and not only the first'),
    allow_decimal_underscore: flag('Accept a version such as 1.002_001'),
    skip_version_provider: flag('Only rewrite, and leave the choice of version to another plugin'),
    add_missing: flag('Give a package that has no version such a line'),
    add_tarball_name: flag("Name the archive in the line's comment"),
  },

  describe(context, { skip_version_provider }) {
    if (skip_version_provider) return { isPerl: true }
    const given = context.options['release-as'] ?? context.env.V
    if (given) return { isPerl: true, version: given }
    const file = mainModuleOf(context)
    const version = file && versionLineIn(context.files.read(file) ?? '')
    if (version) return { isPerl: true, version }
    const message = `[RewriteVersion] finds no version in ${file ?? 'lib/'}.`
    const help = "Start a line of the main module with: our $VERSION = '0.001';"
    return { isPerl: true, problems: [error('no-version-in-file', message, help, { file })] }
  },

  async munge(context, settings) {
    const { version, isTrial } = stampingOf(context)
    if (!STRICT.test(version) && !(settings.allow_decimal_underscore && /^\d+\.\d+(?:_\d+)?$/.test(version))) {
      const help = 'Write it like 1.23 or v1.2.3. One like 1.23_01 needs allow_decimal_underscore = 1.'
      fail('bad-version', `[RewriteVersion] does not take the version ${version}.`, help)
    }
    const archive = settings.add_tarball_name && context.build?.archive.replace(/.*\//, '')
    const comment = [isTrial && 'TRIAL', archive && `from ${archive}`].filter(Boolean).join(' ')
    const edits = await rewritten(context, settings.finder, (text, path) =>
      path.endsWith('.pod') ? undefined : withVersionLine(text, version, { ...settings, comment }),
    )
    return { edits }
  },
})

function mainModuleOf(context: SetupContext): string | undefined {
  if (context.metadata.mainModule) return context.metadata.mainModule
  const source = new Source(context)
  const modules = source.list().filter((path) => /^lib\/.*\.pm$/.test(path))
  modules.sort((a, b) => a.length - b.length)
  const top = ['dist.ini', 'Makefile.PL', 'Build.PL', 'cpanfile'].find((path) => source.has(path))
  const main = top ? perl.read(top, source)?.path : modules.find((path) => readModule(path, source))
  return main?.endsWith('.pm') ? main : modules[0]
}
