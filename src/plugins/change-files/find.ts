import { posix } from 'node:path'
import type { HistoryContext, SetupContext } from '../../api/context.ts'
import { perOwner } from '../../common/batch.ts'
import { fail } from '../../common/problem.ts'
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
  if (!isJudged(setting) || found.addsToCommits) return { ...found, isKept: setting !== 'waiting' }
  const asked = context.options['other-config']
  if (asked === 'none' || asked === found.name) return { ...found, isKept: asked !== 'none' }
  const used = await usedIn(found.isAtTop ? context : { ...context, workspace: undefined })
  const isNew = used.length === 0 && setting === 'auto'
  return { ...found, isKept: isNew || used.some((tools) => tools.includes(found.name)) }
}

const recordsIn = perOwner<object, { used?: Promise<(readonly string[] | undefined)[]> }>(() => ({}))

/** What the last releases that nextcut made have used. */
export async function usedIn({ workspace, history }: HistoryContext) {
  const known = recordsIn(workspace?.members ?? history.releases)
  const histories = () => new Set([history, ...(workspace?.members.flatMap((it) => history.ofMember(it) ?? []) ?? [])])
  known.used ??= Promise.all([...histories()].map((each) => each.usedAtLastRelease()))
  return (await known.used).filter((tools) => tools !== undefined)
}
