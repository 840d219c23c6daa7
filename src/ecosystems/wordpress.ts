import { matchFields, type Field } from '../formats/field.ts'
import { ifVersioned, manifestOf, type Ecosystem } from './shared/manifest.ts'
import { partsOf } from './shared/spellings.ts'

/** WordPress reads a header from so many bytes. */
const HEAD = 8192
const CONSTANT =
  /(?:\bdefine\( *["']|\bconst +)(?!\w*(?:MIN|MAX|REQUIRE|PHP_|WP_VERSION|DB_))\w*VERSION(?:["'] *,| *=) *["']([^"'\s]+)["']/dg

/** A plugin's main file, or a theme's style.css. */
export default {
  language: 'php',
  read(path, source) {
    const text = source.text(path)
    const header = (name: string) =>
      matchFields(path, text.slice(0, HEAD), new RegExp(`^(?:<\\?php)?[ \\t/*#@]*${name}:[ \\t]*([^\\s*]+)`, 'dgim'))[0]
    const version = header('Version')
    if (!version || !header('(?:Plugin|Theme) Name')) return undefined
    return ifVersioned(manifestOf(path, header('Text Domain')?.value, version, ...matchFields(path, text, CONSTANT)))
  },
  references: (stamped, source) =>
    stamped
      .flatMap(({ path }) =>
        ['readme.txt', 'README.txt', 'readme.md', 'README.md'].map((it) => source.beside(path, it)),
      )
      .flatMap((readme) => matchFields(readme, source.text(readme), /^\**Stable tag:\**[ \t]*(\d[\w.-]*)/dgim))
      // Every site is offered the stable tag as an update.
      .map((tag): Field => ({ ...tag, write: ({ version }) => (partsOf(version).suffix ? tag.value : version) })),
} satisfies Ecosystem
