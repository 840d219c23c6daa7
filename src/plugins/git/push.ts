import { definePlugin } from '../../api/plugin.ts'

export default definePlugin({
  name: 'Git::Push',
  summary: 'Pushes the branch and the tag together: both land, or neither.',
  settings: {
    push_to: { type: 'string', description: "A remote's name or URL; else the remote that git push would choose" },
  },
  describe: (_, settings) => ({ remote: settings.push_to }),
  push: () => ({}),
})
