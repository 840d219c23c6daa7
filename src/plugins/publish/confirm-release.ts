import { definePlugin } from '../../model/plugin.ts'

export default definePlugin({
  name: 'ConfirmRelease',
  summary: 'Asks before releasing, at a terminal only.',
  settings: {},
  confirm: ({ name, version }) => ({ question: `Release ${name} ${version}?` }),
})
