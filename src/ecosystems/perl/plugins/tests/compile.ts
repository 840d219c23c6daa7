import { posix } from 'node:path'
import type { Prerequisite } from '../../../../api/build.ts'
import { definePlugin } from '../../../../api/plugin.ts'
import type { Values } from '../../../../api/settings.ts'
import { matchesAny, patternList } from '../../../../plugins/shared-settings.ts'
import { listLiteral, pathBytes, perlFile } from '../install/literal.ts'
import { needs, oneOf, PHASES } from '../meta/requirements.ts'
import { movedPath } from './extra-tests.ts'

const SETTINGS = {
  xt_mode: { type: 'boolean', default: false, description: 'Make it an author test' },
  filename: { type: 'string', description: 'Its path; else 00-compile.t in t/ or xt/author/' },
  phase: { type: 'string', check: oneOf(PHASES), description: 'The phase of its prerequisites; else test or develop' },
  skip: { ...patternList('Regular expressions for modules to leave out'), aliases: ['skips'] },
  file: { type: 'list', default: [], aliases: ['files'], description: 'A further module or script' },
  switch: { type: 'list', default: [], aliases: ['switches'], description: 'An option for perl' },
  module_finder: { type: 'list', default: [':InstallModules'], description: 'The finders for modules' },
  script_finder: { type: 'list', default: [':PerlExecFiles'], description: 'The finders for scripts' },
  fail_on_warning: {
    type: 'string',
    default: 'author',
    choices: ['none', 'author', 'all'],
    description: 'For whom a warning fails the test',
  },
  fake_home: { type: 'boolean', default: false, description: 'Point HOME at an empty folder' },
  needs_display: { type: 'boolean', default: false, description: 'Skip the test where there is no display' },
  bail_out_on_fail: { type: 'boolean', default: false, description: 'Stop all testing if it fails' },
} as const

type Settings = Values<typeof SETTINGS>

/** Stands for the lists of files until they are known. */
const LISTS = 'my (@modules, @scripts);'

const pathOf = ({ filename, xt_mode }: Settings) => filename ?? `${xt_mode ? 'xt/author' : 't'}/00-compile.t`

export default definePlugin({
  name: 'Test::Compile',
  summary: 'Adds a test that each module loads and each script compiles, in a perl of its own.',
  settings: SETTINGS,
  gather: (_, settings) => ({ add: [{ path: pathOf(settings), text: testFor(settings) }] }),
  async munge(context, settings) {
    const path = [pathOf(settings), movedPath(pathOf(settings))].find((each) => context.dist.about(each))
    const text = path && context.dist.read(path)
    if (!path || !text) return undefined
    const isSkipped = matchesAny(settings.skip)
    const isModule = (file: string) => /\.pm/i.test(file)
    const modules = (await context.find(settings.module_finder))
      .map((file) => posix.relative('/lib', `/${file}`))
      .concat(settings.file.filter(isModule))
      .filter((file) => !file.endsWith('.pod') && !isSkipped(file.replace(/\.pm$/, '').replaceAll('/', '::')))
    const scripts = (await context.find(settings.script_finder)).concat(settings.file.filter((it) => !isModule(it)))
    const lists = Object.entries({ modules, scripts }).map(
      ([name, files]) => `my @${name} = ${listLiteral(files.sort().map(pathBytes))};`,
    )
    return { edits: [{ path, text: text.replace(LISTS, () => lists.join('\n')) }] }
  },
  prereqs: (_, { xt_mode, phase = xt_mode ? 'develop' : 'test', bail_out_on_fail, fake_home }) => ({
    prerequisites: needs(phase as Prerequisite['phase'], {
      'Test::More': bail_out_on_fail ? '0.94' : '0',
      'File::Spec': '0',
      'IO::Handle': '0',
      'IPC::Open3': '0',
      ...(fake_home && { 'File::Temp': '0' }),
    }),
  }),
})

// AutoPrereqs and MinimumPerl read this test, so it keeps to the modules above and to the syntax of perl 5.6.
function testFor(settings: Settings): string {
  const forAuthors = pathOf(settings).startsWith('xt/author/') ? '1' : '$ENV{AUTHOR_TESTING} ? 1 : 0'
  const mindsWarnings = { none: '0', author: forAuthors, all: '1' }[settings.fail_on_warning]
  return perlFile(
    `use 5.006;
use File::Spec;
use IO::Handle;
use IPC::Open3;
use Test::More${settings.bail_out_on_fail ? ' 0.94' : ''};`,
    LISTS,
    `my @switches = ${listLiteral(settings.switch)};\nmy $minds_warnings = ${mindsWarnings};`,
    settings.needs_display && `plan skip_all => 'there is no display' if !$ENV{DISPLAY} && $^O ne 'MSWin32';`,
    settings.fake_home && 'use File::Temp;\n$ENV{HOME} = File::Temp::tempdir(CLEANUP => 1);',
    String.raw`my $count = @modules + @scripts + $minds_warnings;
plan $count ? (tests => $count) : (skip_all => 'there is nothing to compile');

my @warnings;

sub perl_ok {
  my ($name, @arguments) = @_;
  my @library = -d 'blib' ? ('-Iblib/lib', '-Iblib/arch') : '-Ilib';
  open NOTHING, '<', File::Spec->devnull or die "cannot open the null device: $!";
  my $errors = IO::Handle->new;
  my $child = open3('<&NOTHING', '>&STDERR', $errors, $^X, @library, @switches, @arguments);
  my @said = grep { !/ syntax OK\s*\z/ } <$errors>;
  waitpid $child, 0;
  is($?, 0, $name);
  diag(@said) if @said;
  push @warnings, @said;
}

perl_ok("$_ loads", '-e', 'require(shift)', $_) for @modules;

for my $script (@scripts) {
  open my $handle, '<', $script or die "cannot read $script: $!";
  my $first_line = <$handle> || '';
  close $handle;
  SKIP: {
    skip("$script does not start with #!perl", 1) if $first_line !~ /^#!.*\bperl\S*(.*)/;
    my @taint = $1 =~ /\s-[a-zA-Z]*?([Tt])/ ? "-$1" : ();
    skip("$script runs in taint mode, which ignores PERL5LIB", 1) if @taint && $ENV{PERL5LIB};
    perl_ok("$script compiles", @taint, '-c', $script);
  }
}

is(scalar @warnings, 0, 'nothing warns') if $minds_warnings;`,
    settings.bail_out_on_fail && `BAIL_OUT('the code does not compile') if !Test::More->builder->is_passing;`,
  )
}
