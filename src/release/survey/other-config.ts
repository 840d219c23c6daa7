// Whether another tool's config counts, or was only left behind by someone who has moved to nextcut.
import { posix } from 'node:path'
import { notice, Problems, warning, type Problem } from '../../common/problem.ts'
import type { FoundTool } from '../../config/foreign/find.ts'
import { unlessBrokenAsync } from '../../formats/source.ts'
import { recordOf } from './refs.ts'
import type { Repository } from './repository.ts'

/** Surveys the repository by that tool's config, or by none. `onFound` hears of configs that were not read. */
type Settle = (
  by: { tool?: string; tagFormat?: string; onFound?: (tools: readonly FoundTool[]) => void },
  problems: Problems,
) => Promise<Repository>

/** The first survey reads no other config, as the tags that it finds say whether one counts. */
export async function withOtherConfig(settle: Settle, problems: Problems): Promise<Repository> {
  let found: readonly FoundTool[] = []
  const said = new Problems()
  const first = settle({ onFound: (tools) => (found = tools.length > 0 ? tools : found) }, said)
  const plain = await first.catch(() => undefined)
  const asItIs = (...more: Problem[]) => (problems.add(...said.all, ...more), first)
  const [likeliest] = found
  if (!likeliest) return asItIs()

  const chosen = plain ? await stillInUse(plain, found) : likeliest
  if (!chosen) return asItIs(...leftOver(plain, likeliest))
  if (chosen.tool.keepsChangeFiles) {
    const more = plain ? await aboutChangeFiles(plain, chosen, found) : []
    return { ...(await asItIs(...more)), otherTool: chosen.tool.name }
  }
  if (plain) return followed(settle, plain, chosen, problems)

  // The config may settle what the first survey could not, unless it turns out to be a leftover.
  const more = new Problems()
  const second = await unlessBrokenAsync(() => settle({ tool: chosen.tool.name }, more))
  if (!second || !(await stillInUse(second, [chosen]))) return asItIs()
  problems.add(...more.all)
  return second
}

/** A form of tag that the project has never used would make the next release its first. */
async function followed(settle: Settle, plain: Repository, { tool, location }: FoundTool, problems: Problems) {
  const said = new Problems()
  const second = await settle({ tool: tool.name }, said).catch((thrown: unknown) => {
    problems.add(...said.all)
    throw thrown
  })
  const [before, after] = [plain, second].map(({ packages }) => packages.find(({ member }) => !member))
  if (!before?.releases[0] || !after || after.releases.length > 0) {
    problems.add(...said.all)
    return second
  }
  const message = `By the ${tool.name} config, tags are ${after.tagFormat}, but none is. nextcut goes on from ${before.releases[0].tag}.`
  const file = posix.join(second.root.path, location[0])
  problems.add(warning('other-config-differs', message, 'To choose the form, set tag-format.', { file }))
  return settle({ tool: tool.name, tagFormat: before.tagFormat }, problems)
}

/** The first tool, unless nextcut has made the last releases: then the one that their records name, if any. */
async function stillInUse(repository: Repository, found: readonly FoundTool[]): Promise<FoundTool | undefined> {
  const last = repository.packages.flatMap(({ releases }) => releases[0] ?? [])
  const records = (await Promise.all(last.map(({ tag }) => recordOf(repository, tag)))).filter(Boolean)
  return found.find(({ tool }) => records.length === 0 || records.some((record) => record?.uses?.includes(tool.name)))
}

function leftOver(repository: Repository | undefined, { tool, location: [path] }: FoundTool): Problem[] {
  if (tool.keepsChangeFiles) return []
  const message = `nextcut made the last release without the ${tool.name} config in ${path}, so it is not read.`
  const help = `To go by it, set other-config to ${tool.name}. Otherwise remove it.`
  return [notice('other-config-left-over', message, help, { file: posix.join(repository?.root.path ?? '.', path) })]
}

/** ReadChangeFiles follows such a config, and tells of its mistakes. */
async function aboutChangeFiles({ root }: Repository, chosen: FoundTool, found: readonly FoundTool[]) {
  const { readOtherConfig } = await import('../../config/foreign/read.ts')
  const others = found.filter((each) => each !== chosen)
  return (
    (await unlessBrokenAsync(() => readOtherConfig([chosen, ...others], root.context.files, root.path)))?.problems ?? []
  )
}
