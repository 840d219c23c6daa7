import type { BuildContext } from '../../../../api/build.ts'
import { definePlugin } from '../../../../api/plugin.ts'
import type { Values } from '../../../../api/settings.ts'
import { distributionFacts } from '../meta/facts.ts'
import { checkVersion } from '../meta/ranges.ts'
import { checkModuleName, needs, requiredFor } from '../meta/requirements.ts'
import { conditionalPrereqs } from './conditional.ts'
import { programsOf, sharesOf } from './folders.ts'
import { listLiteral, literal, pathBytes, perlFile, unlessEmpty } from './literal.ts'

const SETTINGS = {
  mb_version: { type: 'string', check: checkVersion, description: 'The oldest Module::Build to accept' },
  mb_class: { type: 'string', default: 'Module::Build', check: checkModuleName, description: 'A subclass to use' },
  mb_lib: { type: 'string', default: 'inc', description: "The subclass's folders, with commas between them" },
  build_element: { type: 'list', default: [], description: 'A further kind of file to build' },
} as const

type Settings = Values<typeof SETTINGS>

export default definePlugin({
  name: 'ModuleBuild',
  summary: 'Adds a Build.PL, which installs the distribution with Module::Build.',
  settings: SETTINGS,
  gather: (_, settings) => ({ add: [{ path: 'Build.PL', make: (context) => buildPl(context, settings) }] }),
  prereqs(context, settings) {
    const itself = { 'Module::Build': oldestFor(context, settings) }
    return { prerequisites: [...needs('configure', itself), ...needs('build', itself)] }
  },
  // It is written once here, so that a plan shows what stands in its way.
  meta: (context, settings) => buildPl(context, settings).then(() => undefined),
})

function oldestFor(context: BuildContext, settings: Settings): string {
  return settings.mb_version ?? (sharesOf(context) ? '0.3601' : '0.28')
}

async function buildPl(context: BuildContext, settings: Settings): Promise<string> {
  const { abstract, authors, license, requirements } = await distributionFacts(context)
  const { configure, build, test, runtime } = requirements
  const { mb_class: builder, mb_lib: folders, build_element: elements } = settings
  const args = {
    module_name: context.name.replaceAll('-', '::'),
    dist_name: context.name,
    dist_version: context.version,
    dist_abstract: abstract,
    dist_author: authors,
    license: license.oldName,
    script_files: (await programsOf(context))?.map(pathBytes),
    share_dir: sharesOf(context),
    configure_requires: configure?.requires,
    build_requires: build?.requires,
    test_requires: test?.requires,
    requires: runtime?.requires,
    recommends: unlessEmpty(runtime?.recommends),
    recursive_test_files: 1,
  }
  const libs = (folders.match(/[^\s,]+/g) ?? []).map((folder) => literal(pathBytes(folder)))
  return perlFile(
    `use Module::Build ${oldestFor(context, settings)};`,
    builder !== 'Module::Build' && `use lib ${libs.join(', ')};\nuse ${builder};`,
    `my %args = ${listLiteral(args)};`,
    `# An old Module::Build counts what the tests need as part of the build.
if (!eval { Module::Build->VERSION('0.4004'); 1 }) {
  delete $args{test_requires};
  $args{build_requires} = ${literal(requiredFor(requirements, 'build', 'test'), '  ')};
}`,
    // Those for tests join the build's, where any Module::Build finds them.
    ...conditionalPrereqs(context, 'Module::Build->prompt', (phase) => [
      `$args{${phase === 'runtime' ? 'requires' : 'build_requires'}}`,
    ]),
    [
      `my $build = ${builder}->new(%args);`,
      ...elements.map((element) => `$build->add_build_element(${literal(element)});`),
      '$build->create_build_script;',
    ].join('\n'),
  )
}
