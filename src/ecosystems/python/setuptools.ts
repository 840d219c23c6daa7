import { matchFields, type Field } from '../../formats/field.ts'
import { manifestOf, type Ecosystem, type Manifest } from '../shared/manifest.ts'
import type { Source } from '../../formats/source.ts'
import { assigned, attributeVersion, moduleVersion, PYTHON, readPython } from './module.ts'
import { wholeFile } from '../version-file.ts'

export default {
  ...PYTHON,
  read: (path, source) => (path.endsWith('.py') ? readScript(path, source) : readConfig(path, source)),
} satisfies Ecosystem

function readScript(path: string, source: Source): Manifest | undefined {
  const code = source.parse(path, readPython)
  const start = /(?<!def )\bsetup *\(/.exec(code)?.index
  if (start === undefined) return undefined
  const call = outermost(code.slice(start))
  const argument = (name: string) => {
    const variable = new RegExp(`[(,]\\s*${name}\\s*=\\s*(\\w+)\\s*[,)]`).exec(call)?.[1]
    return variable
      ? matchFields(path, code, new RegExp(`^${variable} *= *["']([^"'\\s]+)["']`, 'dgm'))[0]
      : matchFields(path, call, new RegExp(`[(,]\\s*${name}\\s*=\\s*["']([^"'\\s]+)["']`, 'dg'), start)[0]
  }
  const name = argument('name')?.value
  const version =
    argument('version') ?? assigned(path, source) ?? (name ? moduleVersion(path, name, source) : undefined)
  return name || version ? manifestOf(path, name, version) : undefined
}

/** A call with all but its own arguments blanked out. */
function outermost(call: string): string {
  let depth = 0
  let isOver = false
  return call.replace(/[([{]|[)\]}]|[^()[\]{}]+/g, (part) => {
    if ('([{'.includes(part)) depth++
    const kept = depth === 1 && !isOver ? part : ' '.repeat(part.length)
    if (')]}'.includes(part) && --depth === 0) isOver = true
    return kept
  })
}

function readConfig(path: string, source: Source): Manifest | undefined {
  const text = source.text(path)
  const setting = (section: string, key: string): Field | undefined => {
    const start = new RegExp(`^\\[${section}\\]`, 'm').exec(text)?.index
    if (start === undefined) return undefined
    const end = text.indexOf('\n[', start)
    const pattern = new RegExp(`^${key}[ \\t]*[=:][ \\t]*["']?((?:attr: *|file: *)?[^\\s"']+)`, 'dgim')
    return matchFields(path, text.slice(start, end === -1 ? undefined : end), pattern, start)[0]
  }
  const [name, own] = [setting('metadata', 'name'), setting('metadata', 'version')]
  if (!name && !own) return undefined
  const [, directive, target = ''] = /^(attr|file): *(.*)/.exec(own?.value ?? '') ?? []
  const pointed = () =>
    directive === 'attr' ? attributeVersion(path, target, source) : wholeFile(source.beside(path, target), source)
  const version = directive ? pointed() : own
  return manifestOf(path, name?.value, version, version && setting('bumpversion', 'current_version'))
}
