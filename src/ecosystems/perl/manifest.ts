import { matchFields, quoteUnlessNumber, type Field } from '../../formats/field.ts'
import { codeReader, delimited, HEREDOC, lineComment, quoted, untilMatch } from '../../formats/code.ts'
import { ifVersioned, manifestOf, type Ecosystem, type Manifest } from '../shared/manifest.ts'
import type { Source } from '../../formats/source.ts'

const readPerl = codeReader(
  untilMatch(/^=[a-zA-Z]/, /^=cut\b/),
  untilMatch(/^__(?:END|DATA)__\b/, /(?![^])/),
  lineComment(/(?<!\$)#/),
  HEREDOC,
  delimited(/(?<![\w$@%&>-])q[qw]?[({[<]/),
  // Quotes also stand in regular expressions, so only those that begin a value are trusted past their line.
  quoted(/(?<== )["']/, { spansLines: true }),
  quoted(/(?<![\w$])["']/),
)

const VARIABLE = String.raw`(?:\bour +\$|(?<!\bmy )\$(?:\w+::){0,20})VERSION\s*=\s*`
const QUOTED = new RegExp(String.raw`${VARIABLE}(?:(?:version->\w+|qv)\( *)?["'](v?\d[\d._]*)["']`, 'dg')
const BARE = new RegExp(String.raw`${VARIABLE}(\d[\d._]*) *;`, 'dg')

export default {
  language: 'perl',
  isDecimal: true,
  isNamedByFirst: true,
  description: { isPerl: true },
  spelling: {
    of: (version) => (/^[\d._]+$/.test(version) ? version : undefined),
    help: 'Perl has no channels. For a developer release, give release-as a version such as 1.002_001.',
  },
  read: (path, source) => (path.endsWith('.pm') ? readModule(path, source) : readDistribution(path, source)),
  // A script has no ending to be found by.
  references: (stamped, source) => {
    const versions = new Set(stamped.map(({ version }) => version))
    return source
      .list()
      .filter((path) => /^(?:bin|scripts?)\//.test(path) && /^#!.*perl/.test(source.text(path)))
      .flatMap((path) => readModule(path, source)?.fields ?? [])
      .filter(({ value }) => versions.has(value))
  },
} satisfies Ecosystem

export function readModule(path: string, source: Source): Manifest | undefined {
  const code = source.parse(path, readPerl)
  const fields: Field[] = [
    ...matchFields(path, code, QUOTED),
    ...matchFields(path, code, BARE).map((field) => ({ ...field, quote: quoteUnlessNumber("'") })),
    ...matchFields(path, code, /\bpackage +[\w:]+ +(v?\d[\d._]*)\s*[;{]/dg),
  ]
  const name = /\bpackage +([\w:]+)/.exec(code)?.[1]?.replaceAll('::', '-')
  return ifVersioned(manifestOf(path, name, ...fields.sort((a, b) => a.start - b.start)))
}

/** A distribution's version is that of its main module. */
function readDistribution(path: string, source: Source): Manifest | undefined {
  if (path.includes('/')) return undefined
  const modules = source.list().filter((file) => /^(?:lib\/.*|[^/]*)\.pm$/.test(file))
  if (modules.length === 0 && !path.endsWith('.PL')) return undefined
  const scripts = ['Makefile.PL', 'Build.PL'].map((file) => ({ file, code: source.parse(file, readPerl) }))
  const argument = (keys: string) =>
    scripts.flatMap(({ file, code }) =>
      matchFields(file, code, new RegExp(`\\b(?:${keys})["']?\\s*=>\\s*["']([^"'\\s]+)["']`, 'dg')),
    )
  const root = source.text('dist.ini').split(/^\[/m)[0] ?? ''
  const setting = (key: string) => new RegExp(`^${key} *= *(\\S+)`, 'm').exec(root)?.[1]

  const name = (setting('name') ?? argument('NAME|module_name')[0]?.value)?.replaceAll('::', '-')
  const named = [
    setting('main_module'),
    argument('VERSION_FROM|dist_version_from')[0]?.value,
    `lib/${name?.replaceAll('-', '/') ?? ''}.pm`,
  ]
  const main = named.find((file) => file && source.has(file)) ?? modules.sort((a, b) => a.length - b.length)[0]
  const module = main === undefined ? undefined : readModule(main, source)
  const fields = [...(module?.fields ?? []), ...argument('VERSION|dist_version')]
  const manifest = manifestOf(path, name ?? module?.name, ...fields)
  return { ...manifest, path: manifest.fields[0]?.path ?? path }
}
