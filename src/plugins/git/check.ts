import { error, warning, type Problem } from '../../common/problem.ts'
import { listed } from '../../common/words.ts'
import type { DirtyFile } from '../../git/status.ts'
import { definePlugin } from '../../api/plugin.ts'
import { allowDirtySettings, allowedDirty } from './allow-dirty.ts'

const HELP = 'Commit, stash or ignore them. To release despite a file, name it in allow_dirty under [@Git].'

export default definePlugin({
  name: 'Git::Check',
  summary: 'Refuses a release from a dirty tree. It runs under every config, unless it is removed by name.',
  settings: {
    ...allowDirtySettings('that may have uncommitted changes'),
    untracked_files: {
      type: 'string',
      choices: ['die', 'warn', 'ignore'],
      default: 'die',
      description: 'What an untracked file does to the release',
    },
  },
  inspect({ dirty, operation }, settings) {
    const isAllowed = allowedDirty(settings)
    const files = dirty.filter((file) => !isAllowed(file.path))
    const isTolerated = (file: DirtyFile) => file.state === 'untracked' && settings.untracked_files !== 'die'
    const refusing = files.filter((file) => !isTolerated(file))
    const tolerated = settings.untracked_files === 'warn' ? files.filter(isTolerated) : []

    const problems: Problem[] = []
    if (operation) {
      problems.push(error('dirty-tree', `A ${operation} is under way.`, `Finish it, or run git ${operation} --abort.`))
    }
    if (refusing.length > 0)
      problems.push(error('dirty-tree', `There are uncommitted changes: ${named(refusing)}.`, HELP))
    if (tolerated.length > 0) problems.push(warning('dirty-tree', `The release leaves out ${named(tolerated)}.`))
    return { problems }
  },
})

function named(files: readonly DirtyFile[]): string {
  const names = files.map(({ path, state }) => `${path} (${state})`)
  return listed(names, 'and', 50)
}
