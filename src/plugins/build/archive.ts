import { definePlugin } from '../../api/plugin.ts'

export default definePlugin({
  name: 'Archive',
  summary: 'Builds the project into an archive that each release attaches. Any plugin that adds files implies it.',
  settings: {
    format: { type: 'string', choices: ['tar.gz', 'zip'], default: 'tar.gz', description: 'The kind of archive' },
  },
  describe: (_, { format }) => ({ archiveFormat: format }),
  gather: () => ({}),
})
