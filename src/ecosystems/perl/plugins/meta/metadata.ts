import { fail } from '../../../../common/problem.ts'
import { definePlugin } from '../../../../api/plugin.ts'

const LISTS = /^(keywords|no_index\.(file|directory|package|namespace)|resources\.license|x_contributors)$/
const SET_ELSEWHERE = /^(abstract|author|license|name|prereqs|release_status|version)(\.|$)/

type Tree = Record<string, unknown>

export default definePlugin({
  name: 'Metadata',
  summary: 'Adds any keys to the META files. Dots nest them, as in resources.homepage.',
  settings: {},
  otherKeys: { type: 'list', description: 'A key of META.json' },
  meta(_, settings) {
    const meta: Tree = {}
    for (const [key, values] of Object.entries(settings as Record<string, readonly string[]>)) {
      const help = 'Use the root key or the plugin for it, or set the root key builder to dzil.'
      if (SET_ELSEWHERE.test(key)) fail('config-unsupported', `[Metadata] cannot set ${key}.`, help)
      const names = key.split('.')
      const branch = names.slice(0, -1).reduce((tree, name) => (tree[name] = { ...(tree[name] as Tree) }), meta)
      const value = LISTS.test(key) ? values : (values.at(-1) ?? '')
      branch[names.at(-1) ?? key] = key === 'dynamic_config' ? Number(value) : value
    }
    return { meta }
  },
})
