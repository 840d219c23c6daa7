import { definePlugin } from '../api/plugin.ts'

// It takes part in no phase: its work is done while the config is assembled.
export default definePlugin({
  name: 'Bootstrap',
  summary:
    "For a project that is itself a plugin or a bundle: its package's name means the project, not an installed copy.",
  runsProjectCode: true,
  settings: {
    source: { type: 'string', description: 'The file or package folder to load; else what package.json exports' },
    build: {
      type: 'string',
      description: 'A glob for built files or package folders; the newest is loaded in place of the source',
    },
    fallback: { type: 'boolean', default: true, description: 'Load the source where there is no build' },
  },
})
