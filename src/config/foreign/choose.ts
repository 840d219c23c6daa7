import type { Files } from '../../common/files.ts'
import { fail, type Problem } from '../../common/problem.ts'
import { suggest } from '../../common/words.ts'
import type { Source, SourceSection } from '../source.ts'
import { headerText } from '../syntax/header.ts'
import { overridden } from '../values.ts'
import { ROOT_KEYS } from '../root.ts'
import { findTools, type FoundTool } from './find.ts'

export interface OtherConfig {
  /** The other tools' configs that the project has, where the survey has chosen none of them. */
  unread?: readonly FoundTool[]
  /** The one that counts. Of a program, nothing is read. */
  chosen?: FoundTool
  isRead?: boolean
}

interface Choice {
  /** The other-config option. */
  given?: string
  /** The tool that the survey has found to be in use. */
  inUse?: string
  /** The project's nextcut config, if it has one. */
  own?: Source
}

/** The project's config with another tool's under it, where that is asked for or in use. */
export async function withOtherTool(
  files: Files,
  folder: string,
  { given, inUse, own }: Choice,
  problems: Problem[],
): Promise<{ source?: Source; other?: OtherConfig }> {
  const written = own?.root.findLast(({ key }) => /^other[_-]config$/.test(key))
  const wanted = given ?? (written?.value || 'auto')
  const isAsked = wanted !== 'auto' && wanted !== 'none'
  if (!isAsked && (wanted === 'none' || own)) return { source: own }

  const found = findTools(files)
  const chosen = found.find(({ tool }) => tool.name === (isAsked ? wanted : inUse))
  if (isAsked && !chosen) {
    const message = `other-config names ${wanted}, but the project tracks no config for it.`
    const help = suggest(wanted, ['auto', 'none', ...found.map(({ tool }) => tool.name)])
    fail('bad-option', message, help, given ? undefined : written?.place)
  }
  if (!chosen) return { other: { unread: found } }
  const others = isAsked ? [] : found.filter((each) => each !== chosen)
  const read = await (await import('./read.ts')).readOtherConfig([chosen, ...others], files, folder)
  problems.push(...read.problems)
  if (!read.source) return { source: own, other: { chosen } }
  return { source: own ? under(own, read.source) : read.source, other: { chosen, isRead: true } }
}

/** Key by key, the project's own config wins. */
function under(own: Source, other: Source): Source {
  const twinIn = ({ sections }: Source, section: SourceSection) =>
    sections.find((each) => headerText(each) === headerText(section))
  const sections = own.sections.map((section) => ({
    ...section,
    entries: overridden({}, twinIn(other, section)?.entries ?? [], section.entries),
  }))
  return {
    ...own,
    root: overridden(ROOT_KEYS, other.root, own.root),
    sections: [...other.sections.filter((section) => !twinIn(own, section)), ...sections],
  }
}
