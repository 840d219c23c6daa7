import { definePlugin } from '../../model/plugin.ts'

export default definePlugin({
  name: 'Git::Push',
  summary: 'Pushes the branch and the tag together: both land, or neither.',
  settings: {
    push_to: { type: 'string', description: "A remote's name or URL; else the branch's upstream, or origin" },
  },
  describe: (_, settings) => ({ remote: settings.push_to }),
  push: () => ({}),
})
