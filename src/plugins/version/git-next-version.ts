import { definePlugin } from '../../model/plugin.ts'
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
  },
  describe: (_, { first_version, version_regexp }) => ({
    firstVersion: first_version,
    tagPattern: version_regexp === undefined ? undefined : new RegExp(version_regexp),
  }),
  version: countOn,
})
