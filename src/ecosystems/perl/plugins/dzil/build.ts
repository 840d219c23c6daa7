import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { withoutToken } from '../../../../changelog/token.ts'
import { fail } from '../../../../common/problem.ts'
import type { ReleaseContext } from '../../../../api/context.ts'
import { definePlugin } from '../../../../api/plugin.ts'
import type { StepContext } from '../../../../api/steps.ts'
import { readModule } from '../../manifest.ts'
import { Source } from '../../../../formats/source.ts'
import { metaFilesIn } from '../release/check-upload.ts'
import { mainModuleOf } from '../release/main-module.ts'
import { raisedIfReleased } from '../source/reversion-on-release.ts'
import { headedChangelogs } from './changelogs.ts'
import { runDzil } from './run.ts'

/** OurPkgVersion overwrites the version on such a line, so it is only a placeholder. */
const PLACEHOLDER = /\$VERSION\s*=.*;\s*##?\s*VERSION\b/

export default definePlugin({
  name: 'DzilBuild',
  summary: 'Has an installed Dist::Zilla build the distribution. The root key builder = dzil implies it.',
  settings: {
    from_module: { type: 'boolean', default: true, description: "Release no version below the main module's" },
    releasing: {
      type: 'boolean',
      default: false,
      description: 'Set DZIL_RELEASING for nextcut build too, as ReversionOnRelease needs',
    },
  },
  usesBuild: true,
  describe(context, { from_module, releasing }) {
    const path = from_module ? mainModuleOf(context) : undefined
    const source = new Source(context)
    const counts = path && source.has(path) && !PLACEHOLDER.test(source.text(path))
    const written = counts ? readModule(path, source)?.version : undefined
    return { isPerl: true, declaredVersion: written && releasing ? raisedIfReleased(written, context) : written }
  },
  build(context, { releasing }) {
    const title = `Build ${context.build?.folder ?? ''}/ with dzil`
    return { step: { title, run: (step) => build(context, step, context.isRelease || releasing) } }
  },
})

async function build(context: ReleaseContext, step: StepContext, isReleasing: boolean): Promise<void> {
  const changelogs = headedChangelogs(context, step)
  try {
    for (const { file, bytes } of changelogs) writeFileSync(file, withoutToken(bytes.toString('latin1')), 'latin1')
    await runDzil(context, step, { what: 'dzil build', isReleasing, task: { action: 'build' } })
  } finally {
    for (const { file, bytes } of changelogs) writeFileSync(file, bytes)
  }
  const built = metaFilesIn(join(context.directory, context.build?.folder ?? ''))[0]?.version
  if (built !== undefined && built !== context.version) {
    const help = `Release it with release-as ${built}, or use a version plugin that obeys the variable V.`
    fail('config-conflict', `dzil built version ${built}, but the release is ${context.version}.`, help)
  }
}
