import { posix } from 'node:path'
import type { HistoryContext, SetupContext } from '../../api/context.ts'
import { perOwner } from '../../common/batch.ts'
import { fail, notice, warning, type Problem } from '../../common/problem.ts'
import { TOOLS } from './table.ts'
import { filesAt } from './tool.ts'

const isJudged = (setting: string) => setting === 'auto' || setting === 'waiting'

/** The package's tool, with the file that shows it. `setting` is the plugin's `tool`. */
function findTool({ files, workspace }: Pick<SetupContext, 'files' | 'workspace'>, setting: string) {
  for (const tool of TOOLS.filter(({ name }) => isJudged(setting) || setting === name)) {
    const folder = (tool.isAtTop && workspace?.path) || '.'
    const list = () => (folder === '.' ? files.list() : filesAt(files, workspace))
    const sign = tool.sign((path) => files.read(posix.join(folder, path), 'unedited'), list)
    if (sign !== undefined) return { ...tool, sign: posix.join(folder, sign) }
  }
  const named = TOOLS.find(({ name }) => name === setting)
  if (!named || named.addsToCommits || workspace) return undefined
  fail(
    'config-bad-value',
    `tool names ${setting}, but the project has no config for it.`,
    'Add that, or leave tool out.',
  )
}

/** Someone who has released with nextcut, and not by this tool's files, has only left its config behind. */
export async function standing(context: HistoryContext, setting: string) {
  const found = findTool(context, setting)
  if (!found) return undefined
  if (!isJudged(setting)) return { ...found, isKept: true }
  const asked = context.options['other-config']
  if (asked === 'none' || asked === found.name) return { ...found, isKept: asked !== 'none' }
  const used = await usedIn(found.isAtTop ? context : { ...context, workspace: undefined })
  const isNew = used.length === 0 && setting === 'auto'
  return { ...found, isKept: isNew || used.some((tools) => tools.includes(found.name)) }
}

/** Tells of a config at the top of a monorepo that is not read, since the top is no package. */
export async function unreadAtTop(context: HistoryContext, setting: string): Promise<Problem[]> {
  const { files, workspace, history, options } = context
  if (!workspace || setting === 'none' || options['other-config'] === 'none') return []
  if (workspace.members.some((member) => member.path === '.' && history.ofMember(member))) return []
  const atTop = (path: string) => posix.join(workspace.path, path)
  for (const tool of TOOLS.filter(({ isAtTop }) => !isAtTop)) {
    const sign = tool.sign(
      (path) => files.read(atTop(path), 'unedited'),
      () => [],
    )
    if (sign === undefined) continue
    const message = `${tool.name}'s files are read only by a config in the package's own folder, so commits count instead.`
    const help = 'Give each package its config, or put "tool = none" under [ReadChangeFiles].'
    const report = (await usedIn(context)).length > 0 ? notice : warning
    return [report('unread-change-files', message, help, { file: atTop(sign) })]
  }
  return []
}

const recordsIn = perOwner<object, { used?: Promise<(readonly string[] | undefined)[]> }>(() => ({}))

/** What the last releases that nextcut made have used. */
export async function usedIn({ workspace, history }: HistoryContext) {
  const known = recordsIn(workspace?.members ?? history.releases)
  const histories = () => new Set([history, ...(workspace?.members.flatMap((it) => history.ofMember(it) ?? []) ?? [])])
  known.used ??= Promise.all([...histories()].map((each) => each.usedAtLastRelease()))
  return (await known.used).filter((tools) => tools !== undefined)
}
