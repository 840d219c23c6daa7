import type { Files } from '../../common/files.ts'
import { ProblemError } from '../../common/problem.ts'
import { OTHER_TOOLS, type Location, type ToolRow } from './table.ts'

export interface FoundTool {
  tool: ToolRow
  location: Location
}

const NAMES = new Set(OTHER_TOOLS.flatMap(({ locations }) => locations.map(([file]) => file)))

/** The tools whose config the project tracks. Every plan asks, so no parser is loaded for it. */
export function findTools(files: Files): FoundTool[] {
  const tracked = files.list().filter((path) => NAMES.has(path))
  return OTHER_TOOLS.flatMap((tool) => {
    const location = tool.locations.find(([file, ...keys]) => {
      const text = tracked.includes(file) ? textOf(files, file) : undefined
      if (text === undefined || (tool.beside && !files.list().includes(tool.beside))) return false
      return (keys.length === 0 || hasTable(file, text, keys)) && (tool.holds?.test(text) ?? true)
    })
    return location ? { tool, location } : []
  })
}

/** A link that leads out of the repository, say, is no config. */
function textOf(files: Files, file: string): string | undefined {
  try {
    return files.read(file)
  } catch (thrown) {
    if (thrown instanceof ProblemError) return undefined
    throw thrown
  }
}

function hasTable(file: string, text: string, keys: readonly string[]): boolean {
  const [first = ''] = keys
  if (/\.(?:toml|cfg)$/.test(file))
    return new RegExp(String.raw`^[ \t]*\[+ *${keys.join(String.raw`\.`)} *[\].:]`, 'm').test(text)
  if (!file.endsWith('.json')) return new RegExp(`^["']?${first}["']?:`, 'm').test(text)
  if (!text.includes(`"${first}"`)) return false
  try {
    const table = (JSON.parse(text) as Record<string, unknown>)[first]
    return typeof table === 'object' && table !== null && !Array.isArray(table)
  } catch {
    // A broken package.json is told of as a manifest, and any other file by its reader.
    return file !== 'package.json'
  }
}
