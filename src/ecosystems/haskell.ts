import { escapeRegExp } from '../common/words.ts'
import { matchFields } from '../formats/field.ts'
import { ifVersioned, manifestOf, type Ecosystem } from './shared/manifest.ts'
import { whySetAside } from './shared/set-aside.ts'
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
  // A package that pins a sibling's old version could not be built beside the new one.
  references(stamped, source) {
    const isUser = (path: string) => !whySetAside(path) || stamped.some((it) => it.path === path)
    const users = source.list().filter((path) => /\.cabal$|(?:^|\/)package\.yaml$/.test(path) && isUser(path))
    return stamped.flatMap(({ name, version }) => {
      if (!name || !version) return []
      const library = String.raw`(?<![\w-])${escapeRegExp(name)}(?::[\w-]+|:\{[^}]*\})?`
      const pin = new RegExp(String.raw`${library}\s*==\s*(${escapeRegExp(version)})(?![\w.])`, 'dg')
      return users.flatMap((path) => matchFields(path, source.text(path), pin))
    })
  },
} satisfies Ecosystem
