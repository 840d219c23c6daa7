import { posix } from 'node:path'
import { fail } from '../../../../common/problem.ts'
import type { BuildContext } from '../../../../api/build.ts'
import { definePlugin } from '../../../../api/plugin.ts'
import { isPerlVersion } from '../../../../version/decimal.ts'
import { withoutV } from '../../../../version/spelling.ts'
import { distributionFacts } from '../meta/facts.ts'
import { checkVersion, isAtLeast } from '../meta/ranges.ts'
import { checkModuleName, needs, requiredFor, requiredPerl, type Modules } from '../meta/requirements.ts'
import { conditionalPrereqs } from './conditional.ts'
import { programsOf, sharesOf } from './folders.ts'
import { listLiteral, literal, perlFile, unlessEmpty } from './literal.ts'

const READS_RANGES = '7.1101'
const ARGUMENTS = { runtime: 'PREREQ_PM', build: 'BUILD_REQUIRES', test: 'TEST_REQUIRES' }

interface Settings {
  eumm_version: string
  main_module: string | undefined
}

export default definePlugin({
  name: 'MakeMaker',
  summary: 'Adds a Makefile.PL, which installs the distribution with ExtUtils::MakeMaker.',
  settings: {
    eumm_version: { type: 'string', default: '0', check: checkVersion, description: 'The oldest MakeMaker to accept' },
    main_module: { type: 'string', check: checkModuleName, description: "Its NAME; else from the distribution's" },
  },
  gather: (_, settings) => ({ add: [{ path: 'Makefile.PL', make: (context) => makefilePl(context, settings) }] }),
  prereqs: (context, settings) => ({
    prerequisites: needs('configure', {
      'ExtUtils::MakeMaker': settings.eumm_version,
      ...(sharesOf(context) && { 'File::ShareDir::Install': '0.06' }),
    }),
  }),
  // It is written once here, so that a plan shows what stands in its way.
  meta: (context, settings) => makefilePl(context, settings).then(() => undefined),
})

async function makefilePl(context: BuildContext, settings: Settings): Promise<string> {
  const { abstract, authors, license, requirements } = await distributionFacts(context)
  const required = (...phases: string[]) => forMakeMaker(requiredFor(requirements, ...phases), settings)
  const perl = requiredPerl(requirements)
  const shares = sharesOf(context)
  const tests = context.dist.list().filter((path) => /^t\/.+\.t$/.test(path))
  const args = {
    NAME: settings.main_module ?? context.name.replaceAll('-', '::'),
    DISTNAME: context.name,
    VERSION: context.version,
    ABSTRACT: abstract,
    AUTHOR: authors.join(', '),
    LICENSE: license.oldName,
    MIN_PERL_VERSION: perl,
    // Here paths are characters, not bytes: MakeMaker encodes the Makefile itself.
    EXE_FILES: await programsOf(context),
    CONFIGURE_REQUIRES: required('configure'),
    BUILD_REQUIRES: unlessEmpty(required('build')),
    TEST_REQUIRES: unlessEmpty(required('test')),
    PREREQ_PM: required('runtime'),
    test: { TESTS: [...new Set(tests.map((path) => `${posix.dirname(path)}/*.t`))].sort().join(' ') },
  }
  return perlFile(
    perl && `use ${perl};`,
    `use ExtUtils::MakeMaker${settings.eumm_version === '0' ? '' : ` ${settings.eumm_version}`};`,
    shares && installShares(shares),
    `my %args = ${listLiteral(args)};`,
    `my %all_prerequisites = ${listLiteral(required('runtime', 'build', 'test'))};`,
    ...conditionalPrereqs(context, 'prompt', (phase) => [`$args{${ARGUMENTS[phase]}}`, '$all_prerequisites']),
    `# An old MakeMaker knows only one kind of prerequisite.
my $is_at_least = sub { my $wanted = shift; eval { ExtUtils::MakeMaker->VERSION($wanted); 1 } };
if (!$is_at_least->('6.6303')) {
  delete @args{qw(BUILD_REQUIRES TEST_REQUIRES)};
  $args{PREREQ_PM} = \\%all_prerequisites;
}
delete $args{CONFIGURE_REQUIRES} if !$is_at_least->('6.52');`,
    'WriteMakefile(%args);',
    shares && 'sub MY::postamble { File::ShareDir::Install::postamble(@_) }',
  )
}

function installShares({ dist, module = {} }: NonNullable<ReturnType<typeof sharesOf>>): string {
  return [
    'use File::ShareDir::Install;',
    '$File::ShareDir::Install::INCLUDE_DOTFILES = $File::ShareDir::Install::INCLUDE_DOTDIRS = 1;',
    ...(dist ? [`install_share(dist => ${literal(dist)});`] : []),
    ...Object.entries(module).map(([name, folder]) => `install_share(module => ${literal(name)}, ${literal(folder)});`),
  ].join('\n')
}

/** MakeMaker takes perl's own version apart from the rest, and an old one stumbles over a leading v. */
function forMakeMaker(modules: Modules, settings: Settings): Modules {
  const entries = Object.entries(modules).filter(([name]) => name !== 'perl')
  const [name, range = ''] = entries.find(([, each]) => !isPerlVersion(each)) ?? []
  if (name && !isAtLeast(settings.eumm_version, READS_RANGES)) {
    const help = `Add "eumm_version = ${READS_RANGES}" under [MakeMaker], or ask for a plain minimum.`
    fail('config-conflict', `An old MakeMaker cannot read the range "${range}" for ${name}.`, help)
  }
  return Object.fromEntries(entries.map(([module, version]) => [module, withoutV(version)]))
}
