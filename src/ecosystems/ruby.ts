import { matchFields, type Field } from '../formats/field.ts'
import { codeReader, delimited, HEREDOC, lineComment, quoted, untilMatch } from '../formats/code.ts'
import { ifVersioned, manifestOf, type Ecosystem } from './shared/manifest.ts'
import { whySetAside } from './shared/set-aside.ts'
import type { Source } from '../formats/source.ts'
import { wholeFile } from './version-file.ts'

const readRuby = codeReader(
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
  // RubyGems would rewrite a hyphen as `.pre.`.
  spelling: { of: (version) => version.replace(/\+.*/, '').replaceAll('-', '.') },
  developmentSuffix: '.dev',
  read(path, source) {
    if (!path.endsWith('.gemspec')) return ifVersioned(manifestOf(path, undefined, constantIn(path, source)))
    const code = source.parse(path, readRuby)
    const name =
      /\.name *= *["']([^"'\s]+)["']/.exec(code)?.[1] ?? path.slice(path.lastIndexOf('/') + 1, -'.gemspec'.length)
    const stems = [name.replaceAll('-', '/'), name, name.replaceAll('-', '_')]
    const version =
      matchFields(path, code, /\.version *= *["']([^"'\s]+)["']/dg)[0] ??
      stems
        .flatMap((stem) => [`lib/${stem}/version.rb`, `lib/${stem}.rb`])
        .map((file) => constantIn(source.beside(path, file), source))
        .find(Boolean) ??
      wholeFile(source.beside(path, 'VERSION'), source)
    return manifestOf(path, name, version)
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

function constantIn(path: string, source: Source): Field | undefined {
  return matchFields(path, source.parse(path, readRuby), /\b(?:VERSION|Version) *= *["'](\d[^"'\s]*)["']/dg)[0]
}

/** A gem from a folder is listed under PATH, and again, without a checksum, under CHECKSUMS. */
function lockEntries(path: string, names: Set<string | undefined>, text: string): Field[] {
  return [...text.matchAll(/^(?:PATH|CHECKSUMS)\r?\n(?: .*\r?\n?)*/gm)].flatMap(({ 0: section, index }) =>
    [...section.matchAll(/^ +([\w.-]+) \(\d.*\)$/gm)]
      .filter(([, name]) => names.has(name))
      .flatMap((line) => matchFields(path, line[0], /\(([\w.]+)/dg, index + line.index)),
  )
}
