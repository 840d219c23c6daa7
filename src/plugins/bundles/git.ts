import { defineBundle } from '../../api/plugin.ts'

export default defineBundle({
  name: '@Git',
  summary: 'Refuses a dirty tree, then commits, tags and pushes.',
  settings: {},
  members: () => ['Git::Check', 'Git::Commit', 'Git::Tag', 'Git::Push'].map((plugin) => ({ plugin })),
})
