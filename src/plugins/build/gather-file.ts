import { posix } from 'node:path'
import { error } from '../../common/problem.ts'
import { definePlugin } from '../../api/plugin.ts'
import { GATHER_SETTINGS } from './gathering.ts'

export default definePlugin({
  name: 'GatherFile',
  summary: 'Adds single files to the distribution, such as a dot file.',
  settings: {
    filename: { type: 'list', default: [], aliases: ['filenames'], description: 'The paths, from root' },
    root: { ...GATHER_SETTINGS.root, description: 'The folder that they are in' },
    prefix: GATHER_SETTINGS.prefix,
  },
  gather({ files }, { filename, root, prefix }) {
    const add = filename.map((name) => ({ path: posix.join(prefix, name), source: posix.join(root, name) }))
    const missing = add.filter(({ source }) => files.read(source) === undefined)
    const help = 'Correct filename.'
    return { add, problems: missing.map(({ source }) => error('missing-file', `There is no file ${source}.`, help)) }
  },
})
