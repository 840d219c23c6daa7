import type { BuildChanges } from '../../../../api/build.ts'
import { definePlugin } from '../../../../api/plugin.ts'
import { literal, pathBytes, perlFile } from '../install/literal.ts'
import { needs, type Modules } from '../meta/requirements.ts'

// Author tests that only call a CPAN module. AutoPrereqs reads them, so every `use` in one ends up in the META files.

interface AuthorTest {
  /** Its path under xt/. */
  file: string
  code: string
  modules: Modules
}

const POD_SYNTAX: AuthorTest = {
  file: 'author/pod-syntax.t',
  code: 'use Test::More;\nuse Test::Pod 1.41;\n\nall_pod_files_ok();',
  modules: { 'Test::Pod': '1.41' },
}

const POD_COVERAGE: AuthorTest = {
  file: 'author/pod-coverage.t',
  code: `use Pod::Coverage::TrustPod;
use Test::Pod::Coverage 1.08;

# A line "=for Pod::Coverage name" excuses a sub.
my %options = (coverage_class => 'Pod::Coverage::TrustPod');
all_pod_coverage_ok(\\%options);`,
  modules: { 'Test::Pod::Coverage': '1.08', 'Pod::Coverage::TrustPod': '0' },
}

const META: AuthorTest = {
  file: 'author/distmeta.t',
  code: 'use Test::CPAN::Meta;\n\nmeta_yaml_ok();',
  modules: { 'Test::CPAN::Meta': '0' },
}

function added(...tests: Omit<AuthorTest, 'modules'>[]): BuildChanges {
  return { add: tests.map(({ file, code }) => ({ path: `xt/${file}`, text: `#!perl\n${perlFile(code)}` })) }
}

function adding(name: string, summary: string, ...tests: AuthorTest[]) {
  return definePlugin({
    name,
    summary,
    settings: {},
    gather: () => added(...tests),
    prereqs: () => ({ prerequisites: tests.flatMap(({ modules }) => needs('develop', modules)) }),
  })
}

export const podSyntax = adding('PodSyntaxTests', 'Adds an author test that all POD is well formed.', POD_SYNTAX)

export const podCoverage = adding('PodCoverageTests', 'Adds an author test that all subs are documented.', POD_COVERAGE)

export const podTests = adding('PodTests', 'PodSyntaxTests and PodCoverageTests in one.', POD_SYNTAX, POD_COVERAGE)

export const metaTests = adding('MetaTests', 'Adds an author test that META.yml is valid.', META)

export const mojibake = adding('MojibakeTests', 'Adds an author test that each file is in the encoding it declares.', {
  file: 'author/mojibake.t',
  code: 'use Test::More;\nuse Test::Mojibake;\n\nall_files_encoding_ok();',
  modules: { 'Test::Mojibake': '0' },
})

export const synopsis = adding('Test::Synopsis', 'Adds an author test that each SYNOPSIS compiles.', {
  file: 'author/synopsis.t',
  code: 'use Test::Synopsis;\n\nall_synopsis_ok();',
  modules: { 'Test::Synopsis': '0' },
})

export const distManifest = adding('Test::DistManifest', 'Adds a release test that MANIFEST lists every file.', {
  file: 'release/dist-manifest.t',
  code: 'use Test::More;\nuse Test::DistManifest;\n\nmanifest_ok();',
  modules: { 'Test::DistManifest': '0' },
})

export const metaJson = definePlugin({
  name: 'Test::CPAN::Meta::JSON',
  summary: 'Adds a release test that META.json is valid, where [MetaJSON] writes one.',
  settings: {},
  gather: (context) =>
    context.sectionsOf('MetaJSON').length > 0
      ? added({ file: 'release/meta-json.t', code: 'use Test::CPAN::Meta::JSON;\n\nmeta_json_ok();' })
      : {},
  prereqs: () => ({ prerequisites: needs('develop', { 'Test::CPAN::Meta::JSON': '0.16' }) }),
})

export const critic = definePlugin({
  name: 'Test::Perl::Critic',
  summary: 'Adds an author test that runs Perl::Critic.',
  settings: { critic_config: { type: 'string', default: 'perlcritic.rc', description: 'Its profile, if it exists' } },
  gather(_, settings) {
    const profile = `map { (-profile => $_) } grep { -e } ${literal(pathBytes(settings.critic_config))}`
    return added({ file: 'author/critic.t', code: `use Test::Perl::Critic ${profile};\n\nall_critic_ok();` })
  },
  prereqs: () => ({ prerequisites: needs('develop', { 'Test::Perl::Critic': '0' }) }),
})
