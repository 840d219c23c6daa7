import { definePlugin } from '../../../../api/plugin.ts'
import { askDzil, headerOf } from './ask.ts'

export default definePlugin({
  name: 'DzilVersion',
  summary:
    "Releases the version that Dist::Zilla's plugins give. Under builder = dzil it stands for those that nextcut lacks.",
  settings: {},
  runsProjectCode: true,
  async describe({ directory, env }) {
    const { version, plugins } = await askDzil(directory, env)
    const providers = plugins.filter(({ roles }) => roles.includes('VersionProvider'))
    const isByHand = providers.every(({ classes }) => /^(VersionFrom|RewriteVersion)/.test(headerOf(classes[0])))
    return { version, movesVersionOn: isByHand ? undefined : true }
  },
})
