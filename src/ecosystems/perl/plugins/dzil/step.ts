import { writeFileSync } from 'node:fs'
import { hasToken } from '../../../../changelog/token.ts'
import { readIfFile } from '../../../../common/paths.ts'
import { listed } from '../../../../common/words.ts'
import type { ReleaseContext } from '../../../../api/context.ts'
import { definePlugin } from '../../../../api/plugin.ts'
import type { PublishStep, StepContext } from '../../../../api/steps.ts'
import { checkTag, uploadCheck } from '../release/check-upload.ts'
import { headedChangelogs } from './changelogs.ts'
import { runDzil } from './run.ts'

/** The method of Dist::Zilla's that each point calls. */
const METHODS = { check: 'before_release', edit: 'after_release', publish: 'release', after: 'after_release' }
type Point = keyof typeof METHODS

export default definePlugin({
  name: 'DzilStep',
  summary:
    'Has Dist::Zilla run the release step of some plugins of dist.ini. Under builder = dzil it stands for those that nextcut lacks.',
  settings: {
    plugin: { type: 'list', required: true, description: 'Their names in Dist::Zilla, such as @Mine/Twitter' },
    at: {
      type: 'string',
      required: true,
      choices: ['check', 'edit', 'publish', 'after'],
      description: 'check and edit come before the commit; publish and after follow the push',
    },
    cpan: { type: 'boolean', default: false, description: 'It uploads to CPAN, which the publish option may rule out' },
  },
  usesBuild: true,
  beforeRelease: (context, { plugin, at }) =>
    at === 'check' || at === 'edit' ? { step: stepOf(context, plugin, at) } : undefined,
  publish(context, { plugin, at, cpan }) {
    const isUnwanted = cpan && context.options.publish?.includes('cpan') === false
    if (at !== 'publish' || isUnwanted) return undefined
    const call = stepOf(context, plugin, at)
    const prepare = uploadCheck(context)
    const run: PublishStep['run'] = async (step) => {
      if (step.resumed) await prepare.run(step)
      await checkTag(context, step)
      return call.run(step)
    }
    return { step: { title: call.title, prepare, run } }
  },
  afterRelease: (context, { plugin, at }) => (at === 'after' ? { step: stepOf(context, plugin, at) } : undefined),
})

function stepOf(context: ReleaseContext, plugins: readonly string[], at: Point) {
  const names = listed(plugins.map((name) => `[${name}]`))
  const what = at === 'check' ? `the checks of ${names}` : names
  async function run(step: StepContext): Promise<undefined> {
    const changelogs = headedChangelogs(context, step)
    const task = { action: 'call', method: METHODS[at], plugins, changelogs: changelogs.map(({ path }) => path) }
    await runDzil(context, step, { what: at === 'check' ? 'A check' : names, isReleasing: true, task })
    // A plugin may copy the archive's changelog over the project's, which must keep its marker.
    for (const { file, bytes } of changelogs)
      if (hasToken(bytes.toString()) && !hasToken(readIfFile(file)?.toString() ?? '')) writeFileSync(file, bytes)
    return undefined
  }
  return { title: `Run ${what} with dzil`, run }
}
