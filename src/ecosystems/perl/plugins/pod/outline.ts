// Which sections a woven document has, as a weaver.ini says.
import type { Files } from '../../../../common/files.ts'
import { listed } from '../../../../common/words.ts'
import type { Part } from './part.ts'
import { SECTIONS } from './sections.ts'

const FILE = 'weaver.ini'
const PREPARING = ['-EnsurePod5', '-H1Nester']

const BUNDLES: Record<string, string | undefined> = {
  '@CorePrep': '[-EnsurePod5]\n[-H1Nester]',
  '@Default': `[@CorePrep]\n[-SingleEncoding]\n[Name]\n[Version]\n[Region / prelude]
    [Generic / SYNOPSIS]\n[Generic / DESCRIPTION]\n[Generic / OVERVIEW]
    [Collect / ATTRIBUTES]\ncommand = attr\n[Collect / METHODS]\ncommand = method\n[Collect / FUNCTIONS]\ncommand = func
    [Leftovers]\n[Region / postlude]\n[Authors]\n[Legal]`,
}

/** `given` are the values of config_plugin. `lack` says what in it nextcut cannot weave. */
export function outlineOf(files: Files, given: readonly string[]): { parts: Part[]; lack?: string } {
  const own = given.length === 0 ? files.list().filter((path) => /^weaver\.[^/]*$/.test(path)) : []
  const other = own.find((path) => /\.(pl|perl|json|ya?ml)$/.test(path))
  if (other) return { parts: [], lack: `does not read ${other}` }
  const written = given.length === 0 ? files.read(FILE) : given.map((header) => `[${header}]`).join('\n')
  const parts = partsIn(written ?? '[@Default]')
  const source = given.length === 0 ? FILE : 'config_plugin'
  const unknown = parts
    .filter((part) => !isKnown(part))
    .map(({ plugin, name }) => (plugin === '-Transformer' ? `[${plugin} / ${name}]` : `[${plugin}]`))
  if (unknown.length > 0) return { parts, lack: `lacks ${listed([...new Set(unknown)])}, which ${source} names` }
  const isPrepared = PREPARING.every((wanted) => parts.some(({ plugin }) => plugin === wanted))
  return { parts, lack: isPrepared ? undefined : `needs [@CorePrep] in ${source}` }
}

function isKnown({ plugin, keys }: Part): boolean {
  if (plugin === '-Transformer') return keys.transformer?.join() === 'List'
  return [...PREPARING, '-SingleEncoding', ...Object.keys(SECTIONS)].includes(plugin)
}

function partsIn(text: string): Part[] {
  const parts: Part[] = []
  for (const line of text.split(/\r\n?|\n/).map((each) => each.replace(/(^|\s);.*/, '').trim())) {
    const [, header] = /^\[(.*)\]$/.exec(line) ?? []
    const [, key, value = ''] = /^(\w+)\s*=\s*(.*)/.exec(line) ?? []
    const keys = parts.at(-1)?.keys
    if (header !== undefined) {
      const [plugin = '', name = plugin] = header.split(/\/(.*)/, 2).map((part) => part.trim())
      parts.push({ plugin, name, keys: Object.create(null) as Part['keys'] })
    } else if (key && keys) (keys[key] ??= []).push(value)
  }
  return parts.flatMap((part) => {
    const members = part.plugin.startsWith('@') && BUNDLES[part.plugin]
    return members ? partsIn(members) : part
  })
}
