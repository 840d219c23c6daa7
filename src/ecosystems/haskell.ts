import { matchFields } from '../formats/field.ts'
import { ifVersioned, manifestOf, type Ecosystem } from './shared/manifest.ts'
import { NUMBERS_ONLY } from './shared/spellings.ts'

// Other tools have a package.yaml too.
const HPACK = /^(?:library|executables?|ghc-options|default-extensions) *:|^ *- *base\b/m

/** A .cabal file, and the package.yaml from which hpack makes one. */
export default {
  language: 'haskell',
  spelling: NUMBERS_ONLY,
  read(path, source) {
    const text = source.text(path)
    const field = (key: string) => matchFields(path, text, new RegExp(`^${key} *:\\s*["']?([^\\s"']+)`, 'dgim'))[0]
    const name = field('name')?.value
    const hasSign = () => ['stack.yaml', `${name ?? ''}.cabal`].some((it) => source.has(source.beside(path, it)))
    if (path.endsWith('.yaml') && !HPACK.test(text) && !hasSign()) return undefined
    return ifVersioned(manifestOf(path, name, field('version')))
  },
} satisfies Ecosystem
