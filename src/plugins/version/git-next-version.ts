import { definePlugin } from '../../api/plugin.ts'
import { checkCapturingPattern } from '../shared-settings.ts'
import { countOn } from './count-on.ts'

export default definePlugin({
  name: 'Git::NextVersion',
  summary: 'Counts the next version on from the git tags, in the scheme that they use.',
  settings: {
    first_version: { type: 'string', description: 'The version of the first release' },
    version_regexp: {
      type: 'string',
      verbatim: true,
      check: checkCapturingPattern,
      description: 'Also recognises past tags of another form; its first group is the version',
    },
    version_by_branch: {
      type: 'boolean',
      default: true,
      description: 'Count on from the tags that HEAD reaches, and not from those of every branch',
    },
  },
  describe: (_, { first_version, version_regexp }) => ({
    firstVersion: first_version,
    tagPattern: version_regexp === undefined ? undefined : new RegExp(version_regexp),
  }),
  version(context, { version_by_branch }) {
    const { history } = context
    if (version_by_branch) return countOn(context)
    const lastStable = history.releases.find(({ version }) => !history.scheme.isPrerelease(version))
    return countOn({ ...context, history: { ...history, last: history.releases[0], lastStable } })
  },
})
