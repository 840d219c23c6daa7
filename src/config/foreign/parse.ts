import { fieldAt } from '../../formats/field.ts'
import { guard, Tree } from '../../formats/tree.ts'
import { readerFor } from '../../stamp/key.ts'

/** A file with no telling name, such as .releaserc, is JSON or YAML. */
export async function parseConfig(path: string, text: string): Promise<Tree> {
  if (path.endsWith('.cfg')) return readCfg(path, text)
  const reader = (await readerFor(path, text)) ?? (await import('../../formats/yaml.ts')).readYaml
  return reader(path, text)
}

/** Python's configparser: a line that is indented further than its key goes on with the value. */
function readCfg(path: string, text: string): Tree {
  const file = guard(path, text, 'INI', 10)
  const top = new Tree()
  let section: Tree | undefined
  let open: { tree: Tree; indent: number } | undefined
  for (const { 0: whole, index } of text.matchAll(/.+/g)) {
    const line = whole.trim()
    const indent = whole.search(/\S/)
    if (line === '' || /^[#;]/.test(line)) continue
    if (open?.tree.field && indent > open.indent) {
      open.tree.field.value = `${open.tree.field.value}\n${line}`.trimStart()
      continue
    }
    const header = /^\[(.+)\]/.exec(line)?.[1]
    const at = line.search(/[=:]/)
    if (header !== undefined) {
      section = top.add(header)
      open = undefined
    } else if (section && at > 0) {
      open = { tree: section.add(line.slice(0, at).trim().toLowerCase()), indent }
      open.tree.field = fieldAt(path, index, line.slice(at + 1).trim())
    } else file.invalid('neither a section nor a setting', index)
  }
  return top
}
