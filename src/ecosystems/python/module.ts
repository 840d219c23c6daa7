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

/** The string that a module's top level gives to a variable. */
export function assigned(path: string, source: Source, name = '__version__|VERSION'): Field | undefined {
  const pattern = `^(?:\\w+ *= *)?(?:${name}) *(?::[\\w .[\\]]+)?= *(?:\\w+ *= *)?["'](v?\\d[^"'\\s]*)["']`
  return matchFields(path, source.parse(path, readPython), new RegExp(pattern, 'dgm'))[0]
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
