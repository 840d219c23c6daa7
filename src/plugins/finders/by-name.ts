import { posix } from 'node:path'
import { globMatcher } from '../../common/globs.ts'
import { definePlugin } from '../../api/plugin.ts'
import { matchesAny, patternList } from '../shared-settings.ts'

export default definePlugin({
  name: 'FileFinder::ByName',
  summary: "A finder, under the section's name, of the files in some folders that have some names.",
  settings: {
    dir: { type: 'list', default: [], aliases: ['dirs'], description: 'Folders to look in; else everywhere' },
    file: { type: 'list', default: [], aliases: ['files'], description: "Globs for the file's name; else any" },
    match: {
      ...patternList('Regular expressions for the path, besides those globs'),
      aliases: ['matches', 'matching'],
    },
    skip: { ...patternList('Regular expressions for paths to leave out'), aliases: ['skips', 'except'] },
  },
  finder({ files }, { dir, file, match, skip }) {
    const isInFolder = globMatcher(dir.length > 0 ? dir.map((folder) => posix.join(folder, '**')) : ['**'])
    const isNamed = globMatcher(file.map((glob) => `**/${glob}`))
    const [isMatched, isSkipped] = [matchesAny(match), matchesAny(skip)]
    const isWanted = (path: string) => file.length + match.length === 0 || isNamed(path) || isMatched(path)
    return files.list().filter((path) => isInFolder(path) && isWanted(path) && !isSkipped(path))
  },
})
