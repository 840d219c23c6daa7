import { defineBundle } from '../../api/plugin.ts'

export default defineBundle({
  name: '@Auto',
  summary: 'What runs with no config. Each member works from what it finds in the project.',
  settings: {},
  members: () => [
    { plugin: 'Git::NextVersion' },
    { plugin: 'NextRelease' },
    { plugin: 'Stamp', settings: { detect: 'true' } },
    { plugin: 'ConfirmRelease' },
    { plugin: '@Git' },
    { plugin: 'GitHub::Release', settings: { optional: 'true' } },
  ],
})
