import type { Key } from '../key.ts'
import { inWorkflow, publish } from '../shared.ts'
import type { Translation } from '../translation.ts'

/** ReadChangeFiles follows these, under any config. */
const FOLLOWED = [
  ...['changelog', 'fixed', 'linked', 'ignore', 'privatePackages', 'updateInternalDependencies'],
  ...['bumpVersionsWithWorkspaceProtocolOnly', '___experimentalUnsafeOptions_WILL_CHANGE_IN_PATCH'],
]

export default async function read(config: Key, to: Translation): Promise<void> {
  config.pass(...FOLLOWED, 'baseBranch', 'commit')
  if (inWorkflow(to, /changesets\/action(?:\/\w+)?@/)) to.root.forInit.set('mode', 'pr')

  const publishes = /\bchangeset publish\b/
  const scripts = (await to.peek('package.json', 'scripts')).entries().map(([, script]) => script.text() ?? '')
  const toNpm = inWorkflow(to, publishes) || scripts.some((script) => publishes.test(script))
  publish(to, { github: true, npm: toNpm })
  const access = config.get('access')
  if (access.text() === 'public' && toNpm) to.root.forInit.section('NPM::Publish', { access: 'public' }, access)
}
