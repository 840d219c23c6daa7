import { matchFields, type Field } from '../../formats/field.ts'
import { codeReader, delimited, HEREDOC, lineComment, quoted, untilMatch } from '../../formats/code.ts'
import { ifVersioned, manifestOf, type Ecosystem, type Manifest } from '../shared/manifest.ts'
import { versionsInParts } from '../shared/numbers.ts'
import { snapshotIn } from '../../version/snapshot.ts'
import { partsOf } from '../shared/spellings.ts'
import { whySetAside } from '../shared/set-aside.ts'
import type { Source } from '../../formats/source.ts'
import { wholeFile } from '../version-file.ts'

export const readRuby = codeReader(
  lineComment(/#/),
  untilMatch(/^=begin\b/, /^=end\b/),
  untilMatch(/^__END__$/, /(?![^])/),
  HEREDOC,
  delimited(/%[qQwW]?[({[]/),
  quoted(/(?<== )["']/, { spansLines: true }),
  quoted(/["']/),
)

export default {
  language: 'ruby',
  spelling: {
    of(version) {
      // RubyGems drops a 0 before a word, but sorts capitals below alpha. It would rewrite a hyphen as `.pre.`.
      const marked = snapshotIn(version) ? version.replace('-0.', '-SNAPSHOT.') : version
      return marked.replace(/\+.*/, '').replaceAll('-', '.')
    },
  },
  developmentSuffix: '.dev',
  read(path, source) {
    if (!path.endsWith('.gemspec')) return constantsIn(path, source)
    const code = source.parse(path, readRuby)
    const name =
      /\.name *= *["']([^"'\s]+)["']/.exec(code)?.[1] ?? path.slice(path.lastIndexOf('/') + 1, -'.gemspec'.length)
    const stems = [name.replaceAll('-', '/'), name, name.replaceAll('-', '_')]
    const [own] = matchFields(path, code, /\.version *= *["']([^"'\s]+)["']/dg)
    if (own) return manifestOf(path, name, own)
    const constants = stems
      .flatMap((stem) => [`lib/${stem}/version.rb`, `lib/${stem}/gem_version.rb`, `lib/${stem}.rb`])
      .map((file) => constantsIn(source.beside(path, file), source))
      .find(Boolean)
    if (constants) return { ...constants, path, name }
    return manifestOf(path, name, wholeFile(source.beside(path, 'VERSION'), source))
  },
  references(stamped, source) {
    const names = new Set(stamped.map(({ name }) => name))
    const locks = new Set([
      ...stamped.flatMap(({ path }) => source.upwards(path, 'Gemfile.lock')),
      ...source.list().filter((path) => /(?:gemfile\.lock|gems\.locked)$/i.test(path) && !whySetAside(path)),
    ])
    return [...locks].flatMap((lock) => lockEntries(lock, names, source.text(lock)))
  },
} satisfies Ecosystem

/** `VERSION`, or else `STRING`, or else `MAJOR`, `MINOR`, `TINY` and perhaps `PRE`. */
function constantsIn(path: string, source: Source): Manifest | undefined {
  const code = source.parse(path, readRuby)
  const constant = (name: string) =>
    matchFields(path, code, new RegExp(`\\b${name} *= *(?:Gem::Version\\.new[( ])?["'](\\d[^"'\\s]*)["']`, 'dg'))[0]
  const whole = constant('(?:VERSION|Version)') ?? constant('(?:VERSION_)?STRING')
  if (whole) return ifVersioned(manifestOf(path, undefined, whole))

  const [parts] = versionsInParts(path, code)
  const [pre] = matchFields(path, code, /\bPRE(?:_?RELEASE)? *= *(nil|"[\w.]*"|'[\w.]*')/dg)
  if (!parts || !pre) return parts && { path, ...parts }
  const mark = pre.value.startsWith("'") ? "'" : '"'
  const write: Field['write'] = ({ version }) => {
    const stage = partsOf(version).suffix.replace(/^\./, '')
    return stage ? mark + stage + mark : pre.value.length === 2 ? pre.value : 'nil'
  }
  const version = [parts.version, pre.value.replace(/^nil$|["']/g, '')].filter(Boolean).join('.')
  return { path, version, fields: [...parts.fields, { ...pre, write }] }
}

/** A gem from a folder is listed under PATH, and again, without a checksum, under CHECKSUMS. */
function lockEntries(path: string, names: Set<string | undefined>, text: string): Field[] {
  return [...text.matchAll(/^(?:PATH|CHECKSUMS)\r?\n(?: .*\r?\n?)*/gm)].flatMap(({ 0: section, index }) =>
    [...section.matchAll(/^ +([\w.-]+) \(\d.*\)$/gm)]
      .filter(([, name]) => names.has(name))
      .flatMap((line) => matchFields(path, line[0], /\(([\w.]+)/dg, index + line.index)),
  )
}
