import { defineBundle } from '../../api/plugin.ts'

export const GIT_PLUGINS = ['Git::Check', 'Git::Commit', 'Git::Tag', 'Git::Push']

export default defineBundle({
  name: '@Git',
  summary: 'Refuses a dirty tree, then commits, tags and pushes.',
  settings: {},
  members: () => GIT_PLUGINS.map((plugin) => ({ plugin })),
})
