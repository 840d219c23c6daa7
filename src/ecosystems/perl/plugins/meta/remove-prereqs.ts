import { definePlugin } from '../../../../api/plugin.ts'
import { checkModuleName } from './requirements.ts'

export default definePlugin({
  name: 'RemovePrereqs',
  summary: 'Drops prerequisites that the sections above it have declared.',
  settings: {
    remove: {
      type: 'list',
      required: true,
      aliases: ['modules_to_remove'],
      check: checkModuleName,
      description: 'A module to drop from every phase',
    },
  },
  prereqs: (_, { remove }) => ({ notRequired: remove }),
})
