import { defineBundle } from '../../api/plugin.ts'

export default defineBundle({
  name: '@Filter',
  summary: 'Another bundle, less some of its members. All other keys go to that bundle.',
  settings: {
    '-bundle': { type: 'string', required: true, aliases: ['bundle'], description: 'The bundle, such as @Git' },
    '-version': { type: 'string', description: "The bundle's :version" },
  },
  // The assembler puts the named bundle in this one's place, so that the other keys keep their lines.
  members: (settings) => [{ plugin: settings['-bundle'] }],
})
