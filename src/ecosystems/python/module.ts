import { matchFields, type Field } from '../../formats/field.ts'
import { codeReader, lineComment, quoted } from '../../formats/code.ts'
import { ifVersioned, manifestOf, type Ecosystem } from '../shared/manifest.ts'
import type { Source } from '../../formats/source.ts'
import { PEP_440 } from '../shared/spellings.ts'

export const PYTHON = { language: 'python', spelling: PEP_440, developmentSuffix: '.dev0' }

export const readPython = codeReader(lineComment(/#/), quoted(/"""|'''/, { spansLines: true }), quoted(/["']/))

const VERSION_MODULES = ['__init__', '__about__', '_version', '__version__', 'version']

export default {
  ...PYTHON,
  read(path, source) {
    // A subpackage's version is its own affair, and a large project has thousands of them.
    if (path.endsWith('/__init__.py') && source.has(source.beside(path, '../__init__.py'))) return undefined
    return ifVersioned(manifestOf(path, undefined, assigned(path, source)))
  },
} satisfies Ecosystem

/** The string that a module's top level gives to a variable, itself or by way of other names and modules. */
export function assigned(path: string, source: Source, name = '__version__|VERSION', hops = 4): Field | undefined {
  const code = source.parse(path, readPython)
  const pattern = `^(?:\\w+ *= *)?(?:${name}) *(?::[\\w .[\\]]+)?= *(?:\\w+ *= *)?["'](v?\\d[^"'\\s]*)["']`
  const [own] = matchFields(path, code, new RegExp(pattern, 'dgm'))
  if (own || hops === 0) return own

  const inModule = (module: string, variable?: string) =>
    filesOf(module, path, source)
      .map((file) => assigned(file, source, variable, hops - 1))
      .find(Boolean)
  for (const [, module = '', names = ''] of code.matchAll(/^from +([\w.]+) +import +(\([^)]*|.*)/gm)) {
    const [, original, same] = new RegExp(`\\b(\\w+) +as +(?:${name})\\b|\\b(${name})\\b(?! +as\\b)`).exec(names) ?? []
    if (original ?? same) return inModule(module, original ?? same)
  }
  const [, module, alias] = new RegExp(`^(?:${name}) *(?:: *str *)?= *(?:(\\w+)\\.)?(\\w+) *$`, 'm').exec(code) ?? []
  if (!alias) return undefined
  return module ? inModule(`.${module}`, alias) : assigned(path, source, alias, hops - 1)
}

/** The project's files that an import in `from` may mean. */
function filesOf(module: string, from: string, source: Source): string[] {
  const [, dots = '', rest = ''] = /^(\.*)(.*)/.exec(module) ?? []
  const roots = dots ? ['../'.repeat(dots.length - 1)] : ['..', '../..', '.', 'src']
  const stem = rest.replaceAll('.', '/')
  return roots
    .flatMap((root) => [source.beside(from, root, `${stem}.py`), source.beside(from, root, stem, '__init__.py')])
    .filter((path) => source.has(path))
}

/** The version in a module or package, which is named as in an import and may hand on that of a submodule. */
export function moduleVersion(manifest: string, module: string, source: Source, variable?: string): Field | undefined {
  const stem = module.replaceAll('.', '/').replaceAll('-', '_')
  const paths = ['.', 'src', 'lib', 'python']
    .flatMap((root) => [stem, stem.toLowerCase()].map((name) => `${root}/${name}`))
    .flatMap((base) => [`${base}.py`, ...VERSION_MODULES.map((name) => `${base}/${name}.py`)])
    .map((path) => source.beside(manifest, path))
  return paths.map((path) => assigned(path, source, variable)).find(Boolean)
}

/** Follows setuptools' `attr: widget.__version__`. */
export function attributeVersion(manifest: string, attribute: string, source: Source): Field | undefined {
  const [, module, variable] = /^([\w.]+)\.(\w+)$/.exec(attribute) ?? []
  return module ? moduleVersion(manifest, module, source, variable) : undefined
}
