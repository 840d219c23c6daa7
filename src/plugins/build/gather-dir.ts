import { definePlugin } from '../../api/plugin.ts'
import { gathered } from './gathering.ts'
import { walk, WALK_SETTINGS } from './walk.ts'

export default definePlugin({
  name: 'GatherDir',
  summary: 'Adds the files of a folder to the distribution, whether or not git tracks them.',
  settings: WALK_SETTINGS,
  gathersSources: true,
  gather: (context, settings) => ({ add: gathered(walk(context, settings), settings) }),
})
