import type { Files } from '../../common/files.ts'
import { readJson } from '../../formats/json.ts'
import { unlessBroken } from '../../formats/source.ts'
import { OTHER_TOOLS, type Location, type ToolRow } from './table.ts'

export interface FoundTool {
  tool: ToolRow
  location: Location
}

const NAMES = new Set(OTHER_TOOLS.flatMap(({ locations }) => locations.map(([file]) => file)))

/** The tools whose config the project tracks. Every plan asks, so no further parser is loaded for it. */
export function findTools(files: Files): FoundTool[] {
  const tracked = files.list().filter((path) => NAMES.has(path))
  return OTHER_TOOLS.flatMap((tool) => {
    const location = tool.locations.find(([file, ...keys]) => {
      // A link that leads out of the repository, say, is no config.
      const text = tracked.includes(file) ? unlessBroken(() => files.read(file)) : undefined
      if (text === undefined || (tool.beside && !files.list().includes(tool.beside))) return false
      return (keys.length === 0 || hasTable(file, text, keys)) && (tool.holds?.test(text) ?? true)
    })
    return location ? { tool, location } : []
  })
}

function hasTable(file: string, text: string, keys: readonly string[]): boolean {
  const [first = ''] = keys
  if (/\.(?:toml|cfg)$/.test(file))
    return new RegExp(String.raw`^[ \t]*\[+ *${keys.join(String.raw`\.`)} *[\].:]`, 'm').test(text)
  if (!file.endsWith('.json')) return new RegExp(`^["']?${first}["']?:`, 'm').test(text)
  if (!text.includes(`"${first}"`)) return false
  const tree = unlessBroken(() => readJson(file, text))
  // A broken package.json is told of as a manifest, and any other file by its reader.
  if (!tree) return file !== 'package.json'
  const table = tree.get(first)
  return table !== undefined && !table.field && !table.isList
}
