import { error } from '../../../../common/problem.ts'
import { definePlugin } from '../../../../api/plugin.ts'

export default definePlugin({
  name: 'BlockRelease',
  summary: 'Refuses every release, and lets the project be built and tested.',
  settings: {
    reason: { type: 'string', default: '[BlockRelease] forbids a release.', description: 'What the refusal says' },
    help: { type: 'string', default: 'Remove it when the project is ready.', description: 'How to lift it' },
  },
  check: (_, { reason, help }, { place }) => ({ problems: [error('release-blocked', reason, help, place)] }),
})
