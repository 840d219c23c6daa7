import { fail } from '../../common/problem.ts'
import { definePlugin } from '../../api/plugin.ts'
import { developmentSuffixOf, developmentVersion, draftNext } from '../../stamp/development.ts'
import { Draft } from '../../stamp/draft.ts'
import { findMain } from '../../stamp/main-manifest.ts'
import { Source } from '../../formats/source.ts'
import { decimalScheme } from '../../version/decimal.ts'
import { excludedBy, followUpMessage, releaseOf } from './shared.ts'

export default definePlugin({
  name: 'BumpVersionAfterRelease',
  summary: 'Moves the manifests on to the next development version, in a second commit of the same push.',
  settings: {
    bump: { type: 'string', choices: ['patch', 'minor', 'major'], default: 'patch', description: 'Which part rises' },
    suffix: {
      type: 'string',
      description: "By default the one that the manifest had, or else the ecosystem's: -SNAPSHOT, .dev0, -dev",
      check: (suffix) => (/^[.-][a-z][a-z\d.-]*$/i.test(suffix) ? undefined : 'Write it like -SNAPSHOT or .dev0.'),
    },
    message: {
      type: 'string',
      verbatim: true,
      description: "The commit's message; %v is the next version, and %r the released one",
    },
  },
  describe: () => ({ movesVersionOn: true }),
  async followUp(context, { bump, suffix, message }) {
    const { version, declaredVersion, moment, options } = context
    const source = new Source(context)
    const { main } = await findMain(source)
    const isRewritten = context.sectionsOf('RewriteVersion').length > 0
    if (!main?.version && !isRewritten) {
      const help = 'Write the version in the main manifest, or remove [BumpVersionAfterRelease].'
      fail('no-version-in-file', 'No manifest holds a version to move on after the release.', help)
    }
    const { isDecimal, developmentSuffix = '-dev' } = main?.ecosystem ?? {}
    const next =
      isDecimal || isRewritten
        ? decimalScheme().next({ last: version, taken: [], bump, explicit: true, moment }).version
        : developmentVersion(version, suffix ?? developmentSuffixOf(declaredVersion) ?? developmentSuffix, bump)
    const draft = new Draft(source, releaseOf(context, next))
    await draftNext(draft, source, context, excludedBy(options.files ?? []))
    const { edits, problems } = draft.finish()
    const outcome = { edits, problems: problems.filter(({ level }) => level !== 'notice') }
    if (isRewritten) {
      const { movedOn } = await import('../../ecosystems/perl/plugins/source/version-line.ts')
      const modules = await movedOn(context, next)
      outcome.edits.push(...modules.filter(({ path }) => !outcome.edits.some((edit) => edit.path === path)))
    }
    const filled = message?.replace(/%[vr]/g, (code) => (code === '%v' ? next : version))
    return { ...outcome, message: filled ?? followUpMessage(context, next) }
  },
})
