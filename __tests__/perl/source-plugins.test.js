import { createProject } from '../support/project.js'
import { DATE, errorCodes, nextcut } from '../support/widget.js'

const ROOT = 'name = Foo\nabstract = foos\nauthor = Ann <ann@example.org>\nlicense = MIT\n'
const MODULE = 'lib/Foo.pm'

async function build(sections, files, version = '1.23') {
  const config = `${ROOT}${version && `version = ${version}\n`}[GatherDir]\n${sections}\n`
  const project = await createProject({ files: { 'nextcut.ini': config, ...files } })
  const { json } = await project.nextcut(['build', '--json', '--date', DATE])
  return { ...json, project, built: (path = MODULE) => project.read(`Foo-${version}/${path}`) }
}

test.each([
  ['[PkgVersion]', '1.23', 'package A;\n# hi\n\n1;\n', "package A;\n# hi\n$A::VERSION = '1.23';\n1;\n"],
  ['[PkgVersion]', '1.23', 'package\n  A;\n"\npackage B;\n";\n', 'package\n  A;\n"\npackage B;\n";\n'],
  [
    '[PkgVersion]',
    '1.2_1',
    'package A;\n1;\n',
    "package A;\n$A::VERSION = '1.2_1'; # TRIAL\n$A::VERSION = '1.21';\n1;\n",
  ],
  ['[PkgVersion]\nuse_package = 1', '1.2_1', 'package A; 1;\n', 'package A 1.2_1; # TRIAL\n 1;\n'],
  ['[PkgDist]', '1.23', 'package A;\n', "package A;\n\n{\n  $A::DIST = 'Foo';\n}\n"],
  ['[OurPkgVersion]', '1.23', '  # VERSION\n"\n# VERSION\n"', `  our $VERSION = '1.23'; # VERSION\n"\n# VERSION\n"`],
  ['[PodVersion]', '1.23', '=head1 NAME\n\nA - b\n', '=head1 NAME\n\nA - b\n\n=head1 VERSION\n\nversion 1.23\n'],
  ['[RewriteVersion]', '1.23', 'our $VERSION = "1.0"; # old\r\n1;\r\n', "our $VERSION = '1.23';\r\n1;\r\n"],
])('%s at %s rewrites %j in the built copy alone', async (section, version, before, after) => {
  const { built, project } = await build(section, { [MODULE]: before }, version)
  expect([built(), project.read(MODULE)]).toEqual([after, before])
})

test('PodWeaver gathers the POD at the end', async () => {
  const module =
    'package Foo;\n# ABSTRACT: foos\n\n=method new\n\nMakes one.\n\n=cut\n\n1;\n\n=head1 SYNOPSIS\n\n  Foo->new\n'
  const { built } = await build('[PodWeaver]', { [MODULE]: module })
  expect(built().split('\n').filter(Boolean)).toEqual([
    ...['package Foo;', '# ABSTRACT: foos', '1;', '__END__', '=pod', '=encoding UTF-8'],
    ...['=head1 NAME', 'Foo - foos', '=head1 VERSION', 'version 1.23', '=head1 SYNOPSIS', '  Foo->new'],
    ...['=head1 METHODS', '=head2 new', 'Makes one.', '=head1 AUTHOR', 'Ann <ann@example.org>'],
    ...['=head1 COPYRIGHT AND LICENSE', 'This software is Copyright (c) 2026 by Ann.'],
    ...['This is free software, licensed under:', '  The MIT (X11) License', '=cut'],
  ])
})

test.each([
  [
    '[PodWeaver]',
    { 'weaver.ini': '[@Default]\n[Rare]\n' },
    'config-unsupported',
    /\[Rare\].*weaver\.ini.*builder = dzil/,
  ],
  ['[PodWeaver]\nconfig_plugin = @Mine', {}, 'config-unsupported', /@Mine.*builder = dzil/],
  ['[PodWeaver]', { 'lib/Bare.pm': '1;\n' }, 'pod-no-name', /Bare\.pm.*PODNAME/],
  ['[PkgVersion]\ndie_on_line_insertion = 1', {}, 'perl-no-blank-line', /package Foo/],
  [
    '[PkgVersion]\ndie_on_existing_version = 1',
    { [MODULE]: 'package A; our $VERSION = 1;' },
    'perl-version-set',
    /Foo/,
  ],
  ['[ReadmeAnyFromPod]\nsource_filename = no.pod', {}, 'missing-file', /no\.pod/],
  ['[RewriteVersion]', {}, 'no-version-in-file', /our \$VERSION/],
])('%s refuses %j', async (section, files, code, words) => {
  const result = await build(
    section,
    { [MODULE]: 'package Foo;\n1;\n', ...files },
    code === 'no-version-in-file' ? '' : '1.23',
  )
  expect(errorCodes(result)).toEqual([code])
  const { message, help } = result.problems.find((problem) => problem.code === code)
  expect(`${message} ${help}`).toMatch(words)
})

test('the META files get what the code needs and provides', async () => {
  const { built } = await build(
    '[AutoPrereqs]\nskip = \\ASkipped\n[MinimumPerl]\n[MetaProvides::Package]\n[MetaNoIndex]\nnamespace = Foo::In\n[MetaJSON]',
    {
      [MODULE]:
        'package Foo;\n# ABSTRACT: x\nuse A 1; use Foo::Own; use Skipped::B; use Config; $a //= 1;\npackage Foo::In::X;\npackage Foo::_P;\n',
      'lib/Foo/Own.pm': 'package Foo::Own;\n',
      't/a.t': 'use A; use Helper; use T 2;',
      't/lib/Helper.pm': '1;',
      'xt/a.t': 'use X;',
    },
  )
  const { prereqs, provides } = JSON.parse(built('META.json'))
  expect(prereqs).toEqual({
    configure: { requires: { perl: '5.010' } },
    runtime: { requires: { A: '1', perl: '5.010' } },
    test: { requires: { T: '2', perl: '5.010' } },
    develop: { requires: { X: '0' } },
  })
  expect(provides).toEqual({
    Foo: { file: MODULE, version: '1.23' },
    'Foo::Own': { file: 'lib/Foo/Own.pm', version: '1.23' },
  })
})

test("ReadmeAnyFromPod takes its type and place from the section's name, and replaces a gathered file", async () => {
  const files = { [MODULE]: '=head1 A\n\n=cut\n\n1;\n\n=pod\n\nb\n\n=cut\n', 'README.pod': 'old', 'DOC.pod': 'old' }
  const { built, project } = await build(
    '[ReadmeAnyFromPod / PodInRoot]\n[ReadmeAnyFromPod]\ntype = pod\nfilename = DOC.pod',
    files,
  )
  const pod = '=pod\n\n=head1 A\n\nb\n\n=cut\n'
  expect([project.read('README.pod'), built('DOC.pod'), project.read('DOC.pod')]).toEqual([pod, pod, 'old'])
  expect(() => built('README.pod')).toThrow()
})

test.each([
  [{}, '0.005', '0.006'],
  [{ V: '1.000' }, '1.000', '1.001'],
])('RewriteVersion with %j releases %s, and every module moves on to %s', async (env, version, next) => {
  const module = (name, at) => `package ${name};\nour $VERSION = '${at}';\n1;\n`
  const project = await createProject({
    files: {
      'nextcut.ini': `${ROOT}[Git::GatherDir]\n[RewriteVersion]\n[BumpVersionAfterRelease]\n`,
      [MODULE]: module('Foo', '0.005'),
      'lib/Foo/Late.pm': module('Foo::Late', '0.002'),
    },
  })
  const result = await nextcut(project, 'release', [], { env })
  expect([errorCodes(result), result.release?.version]).toEqual([[], version])
  expect([project.read(MODULE), project.read('lib/Foo/Late.pm')]).toEqual([
    module('Foo', next),
    module('Foo::Late', next),
  ])
})
