import { definePlugin } from '../../api/plugin.ts'
import { matchesAny, patternList } from '../shared-settings.ts'

export default definePlugin({
  name: 'PruneFiles',
  summary: 'Drops files from the distribution.',
  settings: {
    filename: { type: 'list', default: [], aliases: ['filenames'], description: 'What the paths to drop start with' },
    match: { ...patternList('Regular expressions for paths to drop'), aliases: ['matches'] },
  },
  prune({ dist }, { filename, match }) {
    const isMatched = matchesAny(match)
    return { remove: dist.list().filter((path) => isMatched(path) || filename.some((start) => path.startsWith(start))) }
  },
})
