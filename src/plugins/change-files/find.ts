import { posix } from 'node:path'
import type { SetupContext } from '../../api/context.ts'
import { fail } from '../../common/problem.ts'
import { TOOLS } from './table.ts'

/** The package's tool, with the file that shows it. `setting` is the plugin's `tool`. */
export function findTool({ files, workspace }: Pick<SetupContext, 'files' | 'workspace'>, setting: string) {
  for (const tool of TOOLS.filter(({ name }) => setting === 'auto' || setting === name)) {
    const folder = (tool.isAtTop && workspace?.path) || '.'
    const list = () => (folder === '.' ? files.list() : filesAt(files, workspace))
    const sign = tool.sign((path) => files.read(posix.join(folder, path), 'unedited'), list)
    if (sign !== undefined) return { ...tool, sign: posix.join(folder, sign) }
  }
  if (setting === 'auto' || setting === 'none' || workspace) return undefined
  fail(
    'config-bad-value',
    `tool names ${setting}, but the project has no config for it.`,
    'Add that, or leave tool out.',
  )
}

const listed = new WeakMap<object, readonly string[]>()

/** The tracked files of the whole workspace, by paths from its top. */
export function filesAt(files: SetupContext['files'], workspace: SetupContext['workspace']): readonly string[] {
  if (!workspace || workspace.path === '.') return files.list()
  const known = listed.get(workspace.members)
  if (known) return known
  const own = workspace.released[0]?.path ?? '.'
  const paths = files.list('repository').map((path) => posix.join(own, path))
  const inside = paths.filter((path) => !path.startsWith('../'))
  listed.set(workspace.members, inside)
  return inside
}
