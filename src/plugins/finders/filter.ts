import { definePlugin } from '../../api/plugin.ts'
import { matchesAny, patternList } from '../shared-settings.ts'

export default definePlugin({
  name: 'FileFinder::Filter',
  summary: "A finder, under the section's name, of what other finders find, less some paths.",
  settings: {
    finder: { type: 'list', required: true, description: 'The finders to start from' },
    skip: { ...patternList('Regular expressions for paths to leave out'), aliases: ['skips'] },
  },
  async finder(context, { finder, skip }) {
    const isSkipped = matchesAny(skip)
    return (await context.find(finder)).filter((path) => !isSkipped(path))
  },
})
