import { definePlugin } from '../../../../api/plugin.ts'
import type { Values } from '../../../../api/settings.ts'
import { listLiteral, literal, perlFile } from '../install/literal.ts'
import { needs, requirementsOf } from '../meta/requirements.ts'

const DATA_FILE = 't/00-report-prereqs.dd'

const SETTINGS = {
  include: { type: 'list', default: [], description: 'A further module to report' },
  exclude: { type: 'list', default: [], description: 'A module to leave out' },
  verify_prereqs: { type: 'boolean', default: true, description: 'Point out the requirements that are not met' },
  version_extractor: {
    type: 'string',
    default: 'ExtUtils::MakeMaker',
    choices: ['ExtUtils::MakeMaker', 'Module::Metadata'],
    description: "What reads a module's version",
  },
} as const

export default definePlugin({
  name: 'Test::ReportPrereqs',
  summary: "Adds a test that prints the prerequisites' installed versions, for testers' reports. It always passes.",
  settings: SETTINGS,
  gather: (_, settings) => ({
    add: [
      { path: 't/00-report-prereqs.t', text: `#!perl\n${testFor(settings)}` },
      { path: DATA_FILE, make: (context) => `+${literal(requirementsOf(context))};\n` },
    ],
  }),
  prereqs: (_, { version_extractor: extractor }) => ({
    prerequisites: [
      ...needs('test', { 'Test::More': '0', [extractor]: '0', 'File::Spec': '0' }),
      ...needs('test', { 'CPAN::Meta': '2.120900' }, 'recommends'),
    ],
  }),
})

// AutoPrereqs and MinimumPerl read this test, so what is optional is loaded from a string, and its syntax is perl 5.6's.
function testFor({ include, exclude, verify_prereqs, version_extractor }: Values<typeof SETTINGS>): string {
  const version =
    version_extractor === 'Module::Metadata'
      ? 'Module::Metadata->new_from_file($file)->version'
      : 'MM->parse_version($file)'
  return perlFile(
    `use ${version_extractor};\nuse File::Spec;\nuse Test::More tests => 1;`,
    `my @included = ${listLiteral(include)};
my @excluded = ${listLiteral(exclude)};
my $verifies = ${verify_prereqs ? `eval 'require CPAN::Meta::Requirements; 1'` : '0'};`,
    String.raw`my $phases = do './${DATA_FILE}' or die "cannot read ${DATA_FILE}: $@$!";
$phases->{other}{modules} = { map { ($_ => 0) } @included } if @included;

# The module is not loaded, as that could have effects.
sub installed_version {
  my @parts = split /::/, "$_[0].pm";
  my ($file) = grep { -f } map { File::Spec->catfile($_, @parts) } grep { !ref } @INC;
  return 'missing' if !$file;
  my $version = eval { ${version} };
  return defined $version ? "$version" : 'undef';
}

sub is_met {
  my ($module, $wanted, $found) = @_;
  return 0 if $found eq 'missing';
  my $range = CPAN::Meta::Requirements->from_string_hash({ $module => $wanted });
  return eval { $range->accepts_module($module, $found eq 'undef' ? 0 : $found) };
}

my (@report, @unmet);
for my $phase (qw(configure build test runtime develop other)) {
  next if $phase eq 'develop' && !$ENV{AUTHOR_TESTING};
  for my $relation (sort keys %{ $phases->{$phase} || {} }) {
    my $modules = $phases->{$phase}{$relation};
    my @lines;
    for my $module (sort keys %$modules) {
      next if grep { $_ eq $module } 'perl', @excluded;
      my ($wanted, $found) = ($modules->{$module}, installed_version($module));
      push @lines, sprintf "  %-40s wants %-12s has %s\n", $module, $wanted || 'any', $found;
      push @unmet, "  $module wants $wanted, has $found\n"
        if $verifies && $relation eq 'requires' && !is_met($module, $wanted, $found);
    }
    push @report, "$phase $relation:\n", @lines if @lines;
  }
}

diag("\nPrerequisites under perl $]\n", @report);
diag("These requirements are NOT met:\n", @unmet) if @unmet;
pass('the prerequisites are reported');`,
  )
}
