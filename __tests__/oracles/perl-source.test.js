// The plugins that read and rewrite Perl, beside Dist::Zilla's own.
import { execFileSync } from 'node:child_process'
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { PERL_LICENSES } from '../../src/ecosystems/perl/licenses.ts'
import { noticeOf } from '../../src/ecosystems/perl/notice.ts'
import { createProject } from '../support/project.js'
import { tempDir } from '../support/sandbox.js'
import { errorCodes } from '../support/widget.js'

const paragraphs = (...all) => `${all.join('\n\n')}\n`

const FILES = {
  'lib/Foo.pm': paragraphs(
    'use 5.010;\npackage Foo;\n# ABSTRACT: foos, naïvely',
    "# VERSION\nuse Moose 2.00;\nuse Foo::Blocks;\nextends 'Base';\nwith 'Role' => { -version => 1.5 };",
    ...['=head1 DESCRIPTION', 'See L<Bar/new>, C<a_b> and I<c_d>.', '=for stopwords foos', '=head2 More'],
    ...['=over', '=item one', 'First.', '=item two', '=back', '=method new', '  Foo->new;\n \n\n  1;', '=cut'],
    'sub new { print <<END }\npackage Not;\n\nuse Not;\nEND',
    ...['=attr size', '=head3 Deep', '=head1 METHODS', 'All are public.', '=func f', '=cut', '1;'],
    ...['=head1 SYNOPSIS', '  use Foo;', '=begin :prelude', 'Early.', 'Twice.', '=end :prelude'],
    ...['=begin html', '<p>a</p>', '<p>b</p>', '=end html', '=for :postlude Late.', '=cut'],
  ),
  'lib/Foo/Blocks.pm':
    'package Foo::Blocks {\n\n  use B1 1.2.3;\n  ## VERSION: here\n}\npackage Foo::Next; # note\n1;\npackage\n  Foo::Hidden;\npackage # hide\n  Foo::Shy;\n' +
    '{\n  package Foo::Inner;\n  # note\n  \n\n    1; # VERSION\n}\npackage Foo::Own 2.0;\n\npackage Foo::Next;\n\n1;\n',
  'lib/Foo/Data.pm':
    'package Foo::Data;\r\n\r\n1;\r\n__DATA__\r\nuse Not;\r\n\r\n=head1 NAME\r\n\r\nx - y\r\n\r\n=cut\r\nmore\r\n',
  'lib/Foo/End.pm':
    "package Foo::End;\nour $VERSION = '0.1'; # VERSION\n1;\n__END__\nnotes\n\n=encoding utf8\n\n=head1 NAME\n\nx\n\n\n=head1 B\n\nc\n\n\n",
  'lib/Foo/Guide.pod': '# PODNAME: Foo::Guide\n# ABSTRACT: how\n\n=pod\n\nText.\n\n=cut\n',
  'bin/foo': '#!/usr/bin/perl\n# PODNAME: foo\nuse Getopt::Long 2.3;\npackage main;\n\n# VERSION\n',
  't/a.t': 'use Test::More;\nuse Moose;\nuse Getopt::Long 2.4;\nuse Helper;\ndone_testing\n',
  't/lib/Helper.pm': 'package Helper;\nuse parent qw(Exporter);\n',
  'xt/a.t': 'require Test::Pod; Test::Pod->VERSION(1.41);\n',
}

async function bothBuilds(sections, version = '1.23') {
  const root = `name = Foo\nversion = ${version}\nabstract = foos\nauthor = Zoë <z@example.org>\nauthor = Al\nlicense = Perl_5\n`
  const config = `${root}copyright_holder = Foo Inc.\ncopyright_year = 2020\n[GatherDir]\n[ExecDir]\n${sections}\n`
  const project = await createProject({ files: { ...FILES, 'nextcut.ini': config } })
  const theirs = tempDir('dzil')
  cpSync(project.dir, theirs, { recursive: true })
  cpSync(join(theirs, 'nextcut.ini'), join(theirs, 'dist.ini'))
  execFileSync('dzil', ['build', '--in', 'built'], { cwd: theirs, stdio: 'pipe' })
  expect(errorCodes((await project.nextcut(['build', '--json'])).json)).toEqual([])
  return [(path) => project.read(`Foo-${version}/${path}`), (path) => readFileSync(join(theirs, 'built', path), 'utf8')]
}

test.each([
  ['[PkgVersion]\n[PodVersion]', '1.23'],
  ['[PkgVersion]\nuse_our = 1\nuse_begin = 1\n[PkgDist]', '1.23_01'],
  ['[PkgVersion]\nuse_package = 1\n[PodWeaver]', '1.2.3'],
  [
    '[OurPkgVersion]\noverwrite = 1\nunderscore_eval_version = 1\n[PodWeaver]\nreplacer = replace_with_comment',
    '1.23_01',
  ],
  ['[PodWeaver]\nreplacer = replace_with_blank\npost_code_replacer = replace_with_nothing\n[OurPkgVersion]', '1.23'],
])('%j at %s writes the same modules', async (sections, version) => {
  const [ours, theirs] = await bothBuilds(sections, version)
  const all = (read) => Object.fromEntries(Object.keys(FILES).map((path) => [path, read(path)]))
  expect(all(ours)).toEqual(all(theirs))
  expect(ours('lib/Foo.pm')).not.toBe(FILES['lib/Foo.pm'])
})

test.each([
  '[AutoPrereqs]\nskip = ^Base$\n[MetaProvides::Package]',
  '[MinimumPerlFast]\nruntime_finder = :MainModule\n[MetaProvides::Package]\ninherit_version = 0',
])('%j gives the same META data', async (sections) => {
  const [ours, theirs] = (await bothBuilds(`${sections}\n[MetaJSON]`)).map((read) => JSON.parse(read('META.json')))
  expect(ours.prereqs).toEqual(theirs.prereqs)
  // Dist::Zilla takes the package in the here-document for a real one.
  delete theirs.provides.Not
  expect(ours.provides).toEqual(theirs.provides)
})

test('every licence has the same notice', () => {
  const names = Object.keys(PERL_LICENSES)
  const program = `print encode_json([map { eval "require Software::License::$_"; "Software::License::$_"->new({ holder => 'A Inc.', year => 2020 })->notice } @ARGV])`
  const theirs = JSON.parse(execFileSync('perl', ['-MJSON::PP', '-e', program, ...names]))
  expect(names.map((name) => noticeOf(name, 'A Inc.', '2020'))).toEqual(theirs.map((notice) => notice.trimEnd()))
})

test("the READMEs are what Perl's formatters make of the woven module", async () => {
  const sections = ['Text', 'Markdown', 'Gfm', 'Html'].map((type) => `[ReadmeAnyFromPod / ${type}InBuild]\n`).join('')
  const config = `name = Foo\nversion = 1.23\nauthor = Zoë\n${sections}[Pod2Readme]\nfilename = MANUAL\n[PodWeaver]\n`
  const project = await createProject({ files: { ...FILES, 'nextcut.ini': config } })
  expect(errorCodes((await project.nextcut(['build', '--json'])).json)).toEqual([])
  const built = (path) => project.read(`Foo-1.23/${path}`)
  const formatted = (by) => {
    const program = `my $p = ${by}->new; $p->output_string(\\my $s); $p->parse_file(shift); print $s`
    return execFileSync('perl', ['-CO', `-M${by}`, '-e', program, join(project.dir, 'Foo-1.23/lib/Foo.pm')]).toString()
  }
  expect(built('README')).toBe(formatted('Pod::Simple::Text'))
  expect(built('MANUAL')).toMatch(/^NAME\n {4}Foo - foos, naïvely\n/)
  expect(built('README.mkdn')).toBe(formatted('Pod::Markdown'))
  expect(built('README.md')).toContain('```perl\nuse Foo;\n```')
  expect(built('README.html')).toMatch(/<title>Foo/)
  expect(built('README.html')).not.toMatch(/GMT|epoch/)
})
