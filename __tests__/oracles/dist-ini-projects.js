// Dist::Zilla projects that between them use each of the reader's defaults.

const ROOT = 'name = Gear-Box\nauthor = A. Uthor <a@example.com>\nlicense = Perl_5\ncopyright_holder = A. Uthor\n'

const MODULE = `package Gear::Box;
# ABSTRACT: keeps gears in a row

use strict;
use warnings;
use parent 'Exporter';
use List::Util 1.33 qw(sum0);

# VERSION

=head1 SYNOPSIS

  Gear::Box->teeth(12, 36);

=head2 teeth

Adds them up.

=cut

sub teeth { shift; sum0 @_ }

1;
`
const WOVEN = MODULE.replace('=head2', '=method')
const CHANGES = 'Revision history for {{$dist->name}}\n\n{{$NEXT}}\n  - Count teeth.\n\n0.009  2026-01-05\n  - Older.\n'

export const FILES = {
  '.gitignore': '/Gear-Box-*\n',
  Changes: CHANGES,
  'lib/Gear/Box.pm': MODULE,
  'lib/Gear/Box/Cog.pm': 'package Gear::Box::Cog;\n# ABSTRACT: one gear\nuse strict;\nuse Carp ();\n1;\n',
  't/teeth.t': 'use Test::More 0.88;\nuse Gear::Box;\nis(Gear::Box->teeth(12, 36), 48);\ndone_testing;\n',
}

const SCRIPT = '#!/usr/bin/perl\n# PODNAME: gears\n# ABSTRACT: counts teeth\nuse Getopt::Long;\nprint 48;\n'

const WEAVER = `[@CorePrep]
[-SingleEncoding]
[-Transformer / Lists]
transformer = List
[Name]
header = NOM
[Version]
format = %m %V of %r,%n%{yyyy}d
format = %T A trial.
[Region / stopwords]
flatten = 0
[Generic / Usage]
header = SYNOPSIS
[Collect / OPTIONS] ; first
command = opt
new_command = head3
[Collect / METHODS]
command = method
[Leftovers]
[GenerateSection / HOME]
head = 2
main_module_only = 1
text = {{$name}} lives at
text =
text = L<{{ $homepage }}>.
[Authors]
[Contributors]
[Legal]
header = RIGHTS
`

const LISTS = `=encoding utf8

=for :stopwords cog

=opt fast

=for :list
* one
  goes on
plain
* two

=head1 PARTS

=begin :list

= Cog
Turns.

  code

=for :list
1. in
2. out

= Crank

=end :list

=cut
`

export const CLASSIC = {
  'dist.ini': `${ROOT}[AutoVersion]\n[NextRelease]\n[@Classic]\n[PodWeaver]\n[AutoPrereqs]\n[@Git]\n`,
  'lib/Gear/Box.pm': WOVEN,
}

/** Each with the `archive` that both tools must make of it. */
export const PROJECTS = [
  {
    title: '@Basic with a fixed version, and keys that nothing reads',
    archive: 'Gear-Box-1.10.tar.gz',
    env: { V: '9' },
    files: {
      'dist.ini': `${ROOT}version = 1.10 ; soon\ncodename = x\n# old = 1\n[@Basic]\n:version = 4\n-remove = License\nroot = lib\n`,
      'xt/author/style.t': 'use Test::More tests => 1;\nok 1;\n',
    },
  },
  { title: '@Classic with the default AutoVersion', archive: 'Gear-Box-1.263520.tar.gz', files: CLASSIC },
  {
    title: 'a developer release by N and DEV',
    archive: 'Gear-Box-0.263523_007.tar.gz',
    env: { N: '3', DEV: '7' },
    files: { 'dist.ini': `${ROOT}[@FakeClassic]\n[AutoVersion]\nmajor = 0\n[NextRelease]\n[MetaJSON]\n` },
  },
  {
    title: 'a date format and a heading in other zones',
    archive: 'Gear-Box-2.20261219.5.tar.gz',
    env: { TZ: 'America/New_York' },
    files: {
      'dist.ini': `${ROOT}[@Basic]\n[MetaProvides::Package]\n[NextRelease]\n[AutoVersion]\nmajor = 2\ntime_zone = Asia/Tokyo
        format = {{ $major }}.{{ cldr('yyyyMMdd') }}.{{ cldr("H") }}\n`,
    },
  },
  {
    title: "Git::NextVersion in Perl's order, with @Filter",
    archive: 'Gear-Box-2.0.tar.gz',
    tags: ['v1.9', 'v1.10', 'v1.10.0', 'vfoo'],
    files: {
      'dist.ini': `${ROOT}[Git::NextVersion]\n[Git::GatherDir]\nexclude_match = \\Anotes/
        [@Filter]\n-bundle = @Basic\n-remove = GatherDir\n-remove = Readme\n-remove = NoSuchMember
        [OurPkgVersion]\n[MetaJSON]\n[AutoPrereqs]\nskip = ^(?:strict|warnings)\\z
        [NextRelease]\nformat = %-8v %{EEE, d MMM yyyy}d%n${'-'.repeat(9)}\n[@Git]\n`,
      'notes/todo.txt': 'Oil.\n',
      Changes: '{{ $NEXT }}\n\n  * Version {{$version}} of {{ $dist->name }}.\n',
    },
  },
  {
    title: 'a trial of a v-string, with a script and shared files',
    archive: 'Gear-Box-v1.2.3-TRIAL.tar.gz',
    files: {
      'dist.ini': `${ROOT}version = v1.2.3\nis_trial = 1\n[@Basic]\n[PkgVersion]\n[NextRelease]\n[MetaJSON]\n[PodWeaver]
        [AutoPrereqs]\n[MetaProvides::Package]\n`,
      'bin/gears': SCRIPT,
      'share/ratios.txt': '1:3\n',
      'lib/Gear/Box.pm': WOVEN,
    },
    executable: 'bin/gears',
  },
  {
    title: 'v-strings counted on from tags, as a trial by TRIAL',
    archive: 'Gear-Box-v1.3.0-TRIAL.tar.gz',
    tags: ['v1.2.999'],
    env: { TRIAL: '1' },
    files: {
      'dist.ini': `${ROOT}[@Basic]\n[Git::NextVersion]\nversion_regexp = ^(v.+)$\n[PkgVersion]\n[NextRelease]\n`,
    },
  },
  {
    title: 'single plugins, with patterns, templates and V',
    archive: 'Gear-Box-3.14.tar.gz',
    env: { V: '3.14' },
    files: {
      'dist.ini': `${ROOT}[Git::NextVersion]\n[GatherDir]\nprune_directory = ^forms$\nexclude_filename = dist.ini
        [GatherFile]\nfilename = .perltidyrc\n[GatherDir::Template / forms]\nroot = forms\nprefix = doc
        [GenerateFile]\nfilename = ABOUT\nis_template = 1\ncontent = {{$dist->name}} {{$dist->version}}\ncontent =\ncontent = Ends ; here
        [PruneFiles]\nmatch = (?i)\\.BAK\\z\nfilename = junk\n[ManifestSkip]\n[MetaYAML]\n[MakeMaker]\n[Manifest]
        [Prereqs / TestRequires]\nTest::More = 0.88\n[MetaResources]\nrepository.url = git://example.com/gear-box.git\n`,
      '.perltidyrc': '-l=100\n',
      'forms/intro.txt': 'This is {{ $dist->name }}: {{ $dist->abstract }}.\n',
      'MANIFEST.SKIP': '^scratch[[:digit:]]\n',
      ...{ scratch1: '', 'old.bak': '', 'junk/a': '', 'with space.txt': '' },
    },
  },
  {
    title: 'a root that leaves the abstract, the licence and the author to be found',
    archive: 'Gear-Box-0.001.tar.gz',
    files: {
      'dist.ini':
        'name = Gear-Box\ncopyright_holder = Some One\n[Git::NextVersion]\n[@Basic]\n[PodVersion]\n[MetaJSON]\n',
      'lib/Gear/Box.pm': `${MODULE.replace(/# ABSTRACT.*\n/, '')}\n=head1 NAME\n\nGear::Box - gears, boxed\n
=head1 LICENSE\n\nIt may be used under the same terms as Perl itself.\n\n=cut\n`,
    },
  },
  {
    title: 'stashes, other encodings and CRLF',
    archive: 'Gear-Box-0.5.tar.gz',
    files: {
      'dist.ini': `name = Gear-Box\nversion = 0.5\n[%User]\nname = Zoë Ångström\nemail = z@example.com
        [%Rights]\nlicense_class = MIT\ncopyright_holder = Zoë Ångström\ncopyright_year = 2019
        [@Basic]\n[MetaJSON]\n[PodWeaver]\n[NextRelease]\nformat = %v %U <%E>
        [Encoding]\nencoding = latin1\nfilename = Changes\n[Encoding / raw]\nencoding = bytes\nmatch = \\.bin$\n`.replaceAll(
        '\n',
        '\r\n',
      ),
      Changes: Buffer.from(CHANGES.replace('teeth', 'téeth').replaceAll('\n', '\r\n'), 'latin1'),
      'lib/Gear/Box.pm': WOVEN,
      't/gear.bin': Buffer.from([0xff, 0x80, 0, 1]),
    },
  },
  {
    title: 'commands with % codes, and a Changes file without a marker',
    archive: 'Gear-Box-0.010.tar.gz',
    files: {
      'dist.ini': `${ROOT}version = 0.010\n[@Basic]\n[NextRelease]\n[Run::BeforeBuild]\nrun = echo '%n is %s' > STAMP
        [Run::AfterBuild]\nrun = %x -pi -e 's/# VERSION/our \\$VERSION = "%v%t";/' %d%plib/Gear/Box.pm
        [Run::AfterBuild / lenient]\nfatal_errors = 0\nrun = false\nrun = echo "100%% %v" >> %s/STAMP\n`,
      Changes: 'Revision history for {{$dist->name}}\n\n0.010  2026-12-01\n  - By hand.\n',
    },
  },
  {
    title: 'two installers, generated tests and a cpanfile',
    archive: 'Gear-Box-20.tar.gz',
    env: { RELEASE_STATUS: 'stable' },
    files: {
      'dist.ini': `${ROOT}version = 20\nis_trial = 1\n[@Filter]\nbundle = @Classic\nremove = PodVersion\n[ModuleBuild]\n[MetaJSON]
        [AutoPrereqs]\n[CPANFile]\n[Test::Compile]\n[Test::ReportPrereqs]\n[MetaNoIndex]\ndirectory = t\n[TestRelease]\n`,
    },
  },
  {
    title: 'READMEs from the module as it is before the weave',
    archive: 'Gear-Box-0.2.tar.gz',
    files: {
      'dist.ini': `${ROOT}version = 0.2\n[@Basic]\n[PodWeaver]\n[ReadmeFromPod]
        [ReadmeFromPod / pod]\ntype = pod\nreadme = ABOUT.pod\n`,
    },
  },
  {
    title: 'a weaver.ini of stock sections, with a notice on top and metadata from below it',
    archive: 'Gear-Box-0.3-TRIAL.tar.gz',
    files: {
      'dist.ini': `${ROOT}author = B. Uthor\nversion = 0.3\nis_trial = 1\n[@Basic]\n[MetaJSON]\n[PodWeaver]\n[MojibakeTests]
        [Prepender]\nline = use 5.010;\nskip = Cog\n[Metadata]\nx_contributors = Zoë Z <z@example.com>\nx_contributors = Y
        keywords = gears\nresources.homepage = https://example.com/\nx_deep.er = 1
        resources.bugtracker.mailto = b@example.com\nresources.repository.web = https://example.com/r\ndynamic_config = 0\n`,
      'weaver.ini': WEAVER,
      'lib/Gear/Box.pm': `${WOVEN}# CONTRIBUTOR: X <x@example.com>\n\n${LISTS}`,
      'bin/gears': SCRIPT.replace('\n', '\n# vim: ts=2\n'),
    },
    executable: 'bin/gears',
  },
  {
    title: 'builder = dzil, for a weaver.ini and a plugin in Perl',
    archive: 'Gear-Box-0.010.tar.gz',
    tags: ['v0.009'],
    files: {
      'dist.ini': `${ROOT}builder = dzil\n[Git::NextVersion]\n[NextRelease]\n[@Basic]\n[PodWeaver]\n[PkgVersion]\n[=inc::Mine]\n[@Git]\n`,
      'weaver.ini': '[Name]\n[Leftovers]\n',
      'inc/Mine.pm': `package inc::Mine; use Moose; with 'Dist::Zilla::Role::MetaProvider'; sub metadata { { x_mine => 1 } } 1;\n`,
    },
  },
]
