import { definePlugin } from '../../api/plugin.ts'
import { below, GATHER_SETTINGS, gathered } from './gathering.ts'

export default definePlugin({
  name: 'Git::GatherDir',
  summary: 'Adds the files that git tracks to the distribution. It is implied where a build gathers nothing else.',
  settings: {
    ...GATHER_SETTINGS,
    include_untracked: {
      type: 'boolean',
      default: false,
      description: 'Also take untracked files that are not ignored',
    },
  },
  gathersSources: true,
  gather({ files, dirty }, settings) {
    const untracked = dirty.filter(({ state }) => settings.include_untracked && state === 'untracked')
    const paths = new Set([...files.list(), ...untracked.map(({ path }) => path)])
    return { add: gathered(below(settings.root, [...paths]), settings) }
  },
})
