// The move from another release tool: its config as a nextcut.ini, and the workflows that run it.
import { posix } from 'node:path'
import { listed } from '../common/words.ts'
import { findTools } from '../config/foreign/find.ts'
import { isProgram, namesOf, translate } from '../config/foreign/read.ts'
import { OTHER_TOOLS, type ToolRow } from '../config/foreign/table.ts'
import type { Source } from '../config/source.ts'
import { writeIni } from '../config/syntax/ini-writer.ts'
import { unlessBroken } from '../formats/source.ts'
import { readJson } from '../formats/json.ts'
import type { Repository } from '../release/survey/repository.ts'
import { workflowsIn, type Addition } from './additions.ts'

export const CONFIG_NAME = 'nextcut.ini'

interface Move {
  tool: string
  source: Source
  /** Absent where there is nothing to set. */
  config?: Addition
  notCarried: string[]
  /** The notes come from commits or change files, and not from the maintainer. */
  writesNotes: boolean
}

/** Undefined where no other tool's config counts, or nextcut has its own. */
export async function planMove({ root: { config, context, path }, otherTool }: Repository): Promise<Move | undefined> {
  const { file, other } = config.input
  const found = other?.chosen ?? other?.unread?.find(({ tool }) => tool.name === otherTool)
  if (file !== undefined || !found || isProgram(found)) return undefined
  const { name, keepsChangeFiles } = found.tool
  const [from] = found.location
  const to = await translate(found, context.files, path)
  const notCarried = [
    ...namesOf(to.unused(), from),
    ...to.dropped.flatMap(({ key, matters }) => (matters ? `${namesOf([key], from).join()}: ${matters}` : [])),
  ]
  const whole = to.source('init')
  // The tags may have overruled the config.
  for (const entry of whole.root)
    if (entry.key === 'tag_format') entry.value = config.options['tag-format'] ?? entry.value
  const isWritable = (entry: Source['root'][number]) => {
    const text = unlessBroken(() => writeIni({ root: [{ ...entry, whole: entry.value }], sections: [] }))
    if (text === undefined) notCarried.push(`${entry.key} = ${JSON.stringify(entry.value)}: INI cannot hold it`)
    return text !== undefined
  }
  const written = (entries: Source['root']) =>
    entries.filter(isWritable).map((entry) => ({ ...entry, whole: entry.value }))
  const source = {
    root: written(whole.root),
    sections: whole.sections.map((section) => ({ ...section, entries: written(section.entries) })),
  }
  const closingComments = notCarried.map((text) => ` Not carried over: ${text}`)
  const heading = writeIni({ root: [], sections: [], closingComments: [` Made from the ${name} config in ${from}.`] })
  const bytes = Buffer.from(`${heading}\n${writeIni({ ...source, closingComments })}`)
  return {
    ...{ tool: name, source, notCarried },
    config:
      source.root.length + source.sections.length === 0
        ? undefined
        : { path: posix.join(path, CONFIG_NAME), action: 'create', reason: `from the ${name} config`, bytes },
    writesNotes: keepsChangeFiles === true || source.sections.some(setsCommits),
  }
}

const setsCommits = ({ plugin, entries }: Source['sections'][number]) =>
  plugin === 'Commits' || entries.some(({ key }) => key.startsWith('Commits.'))

/** This is public JSON. Paths are from the repository's root. */
export interface OtherTool {
  name: string
  config: string | null
  workflows: string[]
  isCarried: boolean
  notCarried: string[]
  /** What the user has to set up before the new config can release. */
  needs: string[]
}

/** Each release tool of which the project has a config, or which a workflow runs. */
export function otherToolsIn({ root, checkout }: Repository, move: Move | undefined): OtherTool[] {
  const { files } = root.context
  const configs = findTools(files)
  const workflows = workflowsIn(checkout.root).map(({ path, text }) => ({
    path,
    text: text.replace(/(?:^|\s)#.*/g, ''),
  }))
  const scripts = unlessBroken(() => readJson('package.json', files.read('package.json') ?? '{}'))?.get('scripts')
  const runs = ({ command }: ToolRow, text: string) =>
    command.test(text) ||
    [...text.matchAll(/\b(?:npm|pnpm|yarn|bun)(?: run)? ([\w:.-]+)/g)].some(([, name = '']) =>
      command.test(scripts?.text(name) ?? ''),
    )

  return OTHER_TOOLS.flatMap((tool) => {
    const found = configs.find((each) => each.tool === tool)
    const running = workflows.flatMap(({ path, text }) => (runs(tool, text) ? path : []))
    if (!found && running.length === 0) return []
    const own = move?.tool === tool.name ? move : undefined
    const program = found && isProgram(found) ? ['all of it: it is a program, which nextcut does not run'] : []
    return {
      ...{ name: tool.name, config: found ? posix.join(root.path, found.location[0]) : null, workflows: running },
      ...{
        isCarried: own?.config !== undefined,
        notCarried: own?.notCarried ?? program,
        needs: own ? needsOf(own.source) : [],
      },
    }
  })
}

function needsOf({ root, sections }: Source): string[] {
  const valuesOf = (wanted: string) => root.flatMap(({ key, value }) => (key === wanted ? value : []))
  const registries = valuesOf('publish').filter((target) => target !== 'github' && target !== 'none')
  return [
    registries.length > 0 && `trusted publishing or a token for ${listed(registries)}, for nextcut's workflow`,
    valuesOf('mode').includes('pr') && "the repository's setting that lets GitHub Actions create pull requests",
    sections.some(({ plugin }) => plugin.startsWith('Run::')) && 'the tools that the commands need, in that workflow',
  ].filter((text) => text !== false)
}
