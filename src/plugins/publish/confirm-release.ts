import { listed } from '../../common/words.ts'
import { definePlugin } from '../../api/plugin.ts'

export default definePlugin({
  name: 'ConfirmRelease',
  summary: 'Asks before releasing, at a terminal only.',
  settings: {},
  confirm: ({ together }) => ({
    question: `Release ${listed(together.map(({ name, version }) => `${name} ${version}`))}?`,
  }),
})
