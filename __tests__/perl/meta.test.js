import { parse as parseYaml } from 'yaml'
import { literal } from '../../src/ecosystems/perl/plugins/install/literal.ts'
import { licensingOf } from '../../src/ecosystems/perl/plugins/meta/licensing.ts'
import { mergeRanges } from '../../src/ecosystems/perl/plugins/meta/ranges.ts'
import { readCpanfile } from '../../src/ecosystems/perl/plugins/meta/read-cpanfile.ts'
import { grouped } from '../../src/ecosystems/perl/plugins/meta/requirements.ts'
import { FULL_CPANFILE } from './cpanfiles.js'
import { built, gadget } from './gadget.js'

const errorsOfPlan = async (project) =>
  (await project.nextcut(['build', '--dry-run', '--json'])).json.problems.filter(({ level }) => level === 'error')

test.each([
  [['1.10', '1.9', '0'], '1.9'],
  [['1.2.3', 'v1.2'], 'v1.2.3'],
  [['> 1', '!= 5, != 1.5', '< 2'], '> 1, < 2, != 1.5'],
  [['>= 1', '<= 1'], '== 1'],
  [['== 1', '2'], undefined],
  [['>= 1', '< 1'], undefined],
])('the ranges %j merge to %s', (ranges, merged) => expect(mergeRanges(ranges)).toBe(merged))

test.each([
  ['GPL-3.0-or-later', ['gpl_3'], 'gpl'],
  ['MIT OR Apache-2.0', ['mit', 'apache_2_0'], 'open_source'],
  ['0BSD', ['open_source'], 'open_source'],
])('the licence %s gets the names that CPAN knows', async (spdx, names, oldName) =>
  expect(await licensingOf(spdx)).toEqual({ names, oldName, spdx }),
)

test('text stays text in Perl', () => {
  expect(literal('"$a" @{[ b ]} \\ é\n😏')).toBe(String.raw`"\"\$a\" \@{[ b ]} \\ \x{e9}\x{a}\x{1f60f}"`)
})

describe('a cpanfile', () => {
  test.each(['\n', '\r\n'])('is read without perl, with lines that end in %j', (end) => {
    const { prerequisites, features } = readCpanfile(FULL_CPANFILE.replaceAll('\n', end), 'cpanfile')
    const { runtime, test, develop } = grouped(prerequisites)
    expect(runtime.requires).toEqual({
      ...{ perl: '5.008005', Plain: '0', Bare: '1.1', 'In::Parens': '5.008001', Dotted: 'v1.2.3', Twice: '1.0' },
      ...{ 'Dotted::Too': 'v1.2.0', 'Word::List': '0.20', Ranged: '>= 1.0, < 2, != 1.5', 'From::Git': '0' },
      ...{ Pinned: '== 3', Any: '0' },
    })
    expect(test).toEqual({ requires: { 'Old::Style': '0', 'Test::More': '0.98' }, suggests: { Maybe: '0' } })
    expect(develop).toEqual({ requires: { 'For::Authors': '20' } })
    expect([...features.keys()]).toEqual(['db', 'bare'])
  })

  test.each([
    "requires 'B' if $^O eq 'MSWin32';",
    "if ($] < 5.010) { requires 'B' }",
    'requires "B$suffix";',
    "requires 'B' . 'C';",
    'requires $_ for qw(B C);',
    "do 'other';",
    'use Config;',
    "on test => sub { requires 'B';",
    "on tests => sub { requires 'B' };",
    "requires 'B', 'latest';",
    'requires;',
  ])('is refused at the line of %s', (line) => {
    expect(() => readCpanfile(`requires 'A';\n\n${line}\n`, 'cpanfile')).toThrow(
      expect.objectContaining({ problems: [expect.objectContaining({ code: 'bad-cpanfile', line: 3 })] }),
    )
  })
})

test('the META files, the installers and the cpanfile say the same', async () => {
  const abstract = `It's "$odd": #1 — ☃`
  const project = await gadget(
    `[MetaJSON]\n[MetaYAML]\n[MakeMaker]\n[ModuleBuild]\n[ExecDir]\n[ShareDir]\n[InstallGuide]\n[CPANFile]\nfilename = deps
[Prereqs::FromCPANfile]\n[Prereq]\nperl = 5.10.1\nCarp =\nGone = 1\n[Prereqs / TestRequires]\nCarp = 1.5
[RemovePrereqs]\nremove = Gone\n[MetaNoIndex]\ndir = t\n[MetaResources]\nIRC = irc://example.com/a\n[Bugtracker]`,
    {
      root: { abstract, version: '1.002_01' },
      files: {
        cpanfile: "recommends 'Nice';\nfeature db => sub { requires 'DBI' };",
        ...{ 'bin/gadget': '', 'share/a': '', 't/deep/a.t': '' },
      },
    },
  )
  const { read } = await built(project)
  const requires = { Carp: '1.5', perl: 'v5.10.1' }
  const configure = { 'ExtUtils::MakeMaker': '0', 'File::ShareDir::Install': '0.06', 'Module::Build': '0.3601' }
  const meta = JSON.parse(read('META.json'))
  expect(meta).toMatchObject({
    abstract,
    license: ['perl_5'],
    release_status: 'testing',
    no_index: { directory: ['t'] },
  })
  expect(meta.prereqs).toEqual({
    runtime: { requires, recommends: { Nice: '0' } },
    test: { requires: { Carp: '1.5' } },
    build: { requires: { 'Module::Build': '0.3601' } },
    configure: { requires: configure },
  })
  expect(grouped(readCpanfile(read('deps'), 'deps').prerequisites)).toEqual(meta.prereqs)
  expect(parseYaml(read('META.yml'))).toMatchObject({
    ...{ abstract, requires, version: '1.002_01', license: 'perl', configure_requires: configure },
    build_requires: { Carp: '1.5', 'Module::Build': '0.3601' },
    optional_features: { db: { description: 'db', requires: { DBI: '0' } } },
    resources: { IRC: 'irc://example.com/a', bugtracker: meta.resources.bugtracker.web },
  })
  for (const text of ['use 5.010001;', '"bin/gadget"', '"t/*.t t/deep/*.t"', 'dist => "share"', literal(abstract)])
    expect(read('Makefile.PL')).toContain(text)
  for (const text of ['"bin/gadget"', '"dist" => "share"', literal(abstract)]) expect(read('Build.PL')).toContain(text)
  expect(read('INSTALL')).toMatch(/cpanm Acme::Gadget\n.*perl Build\.PL/s)
})

test.each([
  ['GithubMeta', { url: 'https://github.com/octo/gadget.git' }, []],
  ['GitHub::Meta', { url: 'git://github.com/octo/gadget.git' }, ['github-not-asked']],
  ['Repository', { url: 'https://github.com/octo/gadget.git' }, []],
])("%s names the repository, and never the remote's password", async (plugin, repository, codes) => {
  const project = await gadget(`[MetaJSON]\n[${plugin}]\n${plugin === 'Repository' ? 'git_' : ''}remote = hub`)
  // Only its URL is read.
  await project.git('remote', 'add', 'hub', 'https://octo:secret@github.com/octo/gadget.git')
  const { read, problems } = await built(project)
  expect(JSON.parse(read('META.json')).resources.repository).toEqual({
    ...{ type: 'git', web: 'https://github.com/octo/gadget' },
    ...repository,
  })
  expect(problems.map(({ code }) => code)).toEqual(codes)
})

test('a plan names each missing fact once', async () => {
  const root = { abstract: [], author: [], license: [], copyright_holder: [] }
  const project = await gadget('[MetaJSON]\n[MetaYAML]\n[MakeMaker]', { root, files: { 'lib/Acme/Gadget.pm': '1;' } })
  const errors = await errorsOfPlan(project)
  expect(errors.map(({ message }) => /root key (\w+)/.exec(message)?.[1])).toEqual(['abstract', 'author', 'license'])
})

test.each([
  ['[Prereqs / Extras]\nA = 1', /does not say when/],
  ['[Prereqs]\nA = newest', /not a valid A/],
  ['[Prereqs]\nA-B = 1', /not a module's name/],
  ['[MetaJSON]\n[Prereqs]\nA = < 1\n[Prereqs / TestRequires]\nA = 2', /No version of A meets "< 1" and "2"/],
  ['[MakeMaker]\n[Prereqs]\nA = != 1', /cannot read the range/],
  ['[MakeMaker]\n[ExecDir]', /cannot install bin\/a b/],
  ['[ModuleBuildTiny]\n[ShareDir]\ndir = bin', /share\/ alone/],
  ['[InstallGuide]', /needs a Makefile.PL/],
  ['[CheckChangeLog]', /no entry for 1.002 in Changes/],
])('a plan refuses %j', async (sections, message) => {
  const project = await gadget(sections, { files: { 'bin/a b': '', Changes: '1.0021\n  - after 1.002\n' } })
  expect(await errorsOfPlan(project)).toMatchObject([{ message: expect.stringMatching(message) }])
})

test('the standard tests are added, filled in and moved, and CheckChangeLog sees the new heading', async () => {
  const project = await gadget(
    `[CheckChangeLog]\n[NextRelease]\n[ExtraTests]\n[PodTests]\n[CriticTests]\n[MetaTests]\n[Test::ReportPrereqs]
[Test::Compile]\nxt_mode = 1\nskip = Old$\n[MetaJSON]`,
    { files: { Changes: '{{$NEXT}}\n  - New.\n', 'lib/Acme/Old.pm': '', 'xt/release/a.t': '#!perl -T\r\nok;\r\n' } },
  )
  const { files, read } = await built(project)
  expect(files.filter((path) => /^x?t\//.test(path)).sort()).toEqual(
    [
      ...['00-report-prereqs.dd', '00-report-prereqs.t', 'author-00-compile.t', 'author-critic.t', 'author-distmeta.t'],
      ...['author-pod-coverage.t', 'author-pod-syntax.t', 'release-a.t', 'turn.t'],
    ].map((name) => `t/${name}`),
  )
  expect(read('t/release-a.t')).toMatch(/^#!perl -T\r\nBEGIN .*RELEASE_TESTING.*\r\nok;\r\n$/)
  expect(read('t/author-00-compile.t')).toContain('my @modules = (\n  "Acme/Gadget.pm",\n);')
  expect(JSON.parse(read('META.json')).prereqs.develop.requires).toMatchObject({
    'Test::Pod': '1.41',
    'IPC::Open3': '0',
  })
})

test("under a nextcut.ini too, the abstract may be the main module's", async () => {
  const files = { 'lib/Acme/Gadget.pm': 'package Acme::Gadget;\r\n# ABSTRACT: oils gears\r\n1;\r\n' }
  const { read } = await built(await gadget('[MetaJSON]', { root: { abstract: [] }, files }))
  expect(JSON.parse(read('META.json')).abstract).toBe('oils gears')
})
