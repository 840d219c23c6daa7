import type { BuildContext, Prerequisite } from '../../../../api/build.ts'
import type { ProjectContext } from '../../../../api/context.ts'
import { definePlugin } from '../../../../api/plugin.ts'
import { checkPattern, matchesAny, patternList } from '../../../../plugins/shared-settings.ts'
import { fromPerlPattern } from '../../../../common/perl-pattern.ts'
import { finders, textsFound } from './files.ts'
import { isPerlFile, parsePerl } from './parse.ts'
import { Minimums, requirementsOf, SCANNERS, type ScannerName } from './requirements.ts'

/** They come with perl, and CPAN does not index them. */
const NEVER_INDEXED = ['Config', 'DB', 'Errno', 'NEXT', 'Pod::Functions']
const SCANNER_NAMES = Object.keys(SCANNERS) as ScannerName[]

const scannerList = (description: string, alias: string, defaults: ScannerName[]) =>
  ({ type: 'list', choices: SCANNER_NAMES, default: defaults, aliases: [alias], description }) as const

const imports = () => import('../../../npm/plugins/imports/check.ts')

export default definePlugin({
  name: 'AutoPrereqs',
  summary:
    'Perl: declares the modules that the code loads. JavaScript: refuses shipped code that imports what package.json does not declare.',
  settings: {
    skip: {
      ...patternList('Regular expressions for the modules or packages to leave out'),
      aliases: ['skips'],
      check: (pattern) => checkPattern(fromPerlPattern(pattern)),
    },
    finder: finders('The files that are needed at run time', ':InstallModules', ':ExecFiles'),
    test_finder: finders('The tests', ':TestFiles'),
    configure_finder: finders('The files that the installer loads'),
    develop_finder: finders("The author's tests", ':ExtraTestFiles'),
    type: {
      type: 'string',
      choices: ['requires', 'recommends', 'suggests'],
      default: 'requires',
      aliases: ['relationship'],
      description: 'How strongly they are needed',
    },
    scanners: scannerList('Which ways of loading a module to look for', 'scanner', SCANNER_NAMES),
    extra_scanners: scannerList('More of them', 'extra_scanner', []),
  },

  check: async (context) => (isJavaScript(context) ? { problems: await (await imports()).checkSources(context) } : {}),

  beforeRelease: async (context) =>
    isJavaScript(context) ? { step: (await imports()).checkAfterCommands(context) } : {},

  async prereqs(context, settings) {
    if (isJavaScript(context)) return {}
    const phases = [
      ['configure', settings.configure_finder],
      ['runtime', settings.finder],
      ['test', settings.test_finder],
      ['develop', settings.develop_finder],
    ] as const
    const isSkipped = matchesAny(settings.skip.map(fromPerlPattern))
    const provided = new Set(NEVER_INDEXED)
    const prerequisites: Prerequisite[] = []
    let runtime = new Map<string, string>()

    for (const [phase, chosen] of phases) {
      const found = await scan(context, chosen, [...settings.scanners, ...settings.extra_scanners], provided)
      // Compared as text, since that is how Dist::Zilla decides what the run time covers.
      const needed = [...found].filter(
        ([name, version]) => !provided.has(name) && !isSkipped(name) && (runtime.get(name) ?? '') < version,
      )
      if (phase === 'runtime') runtime = new Map(needed)
      prerequisites.push(...needed.map(([name, version]) => ({ phase, relation: settings.type, name, version })))
    }
    return { prerequisites }
  },
})

function isJavaScript({ files, workspace }: ProjectContext): boolean {
  const paths = files.list()
  const hasPackage =
    paths.includes('package.json') || workspace?.released.some(({ ecosystem = 'npm' }) => ecosystem === 'npm')
  return hasPackage === true && !paths.some((path) => /^(?:lib\/.*\.pm|[^/]*\.(?:pm|PL)|t\/.*\.t|cpanfile)$/.test(path))
}

/** Adds the files' own packages to `provided`. */
async function scan(context: BuildContext, chosen: readonly string[], scanners: ScannerName[], provided: Set<string>) {
  const all = new Minimums()
  for (const { path, text } of await textsFound(context, chosen)) {
    if (!isPerlFile(path, text) || /^t\/(?:author|release)-[^/]*\.t$/.test(path)) continue
    const file = parsePerl(text)
    for (const name of namesProvidedBy(path, file.text)) provided.add(name)
    for (const [name, version] of requirementsOf(file, scanners)) all.raise(name, version)
  }
  return all
}

/** A test may declare a package inside a string, so this reads the plain text. */
function namesProvidedBy(path: string, text: string): string[] {
  const byPath = [/^lib\//, /^t\//, /^t\/lib\//].map((folder) =>
    path.replace(folder, '').replace(/\.pm$/, '').replaceAll('/', '::'),
  )
  const declared = text.replace(/#.*/g, '#').matchAll(/(?<!\S)package\s+([^\s;#]+)/g)
  return [...byPath, ...Array.from(declared, ([, name = '']) => name)]
}
