import { runCommand } from '../../../../common/command.ts'
import type { Env } from '../../../../common/env.ts'

// Reads each module's version, and loads none.
const SCRIPT = String.raw`
use Module::Metadata;
use CPAN::Meta::Requirements;
for my $wanted (@ARGV) {
  my ($name, $range) = split /~/, $wanted;
  my $found = Module::Metadata->new_from_module($name);
  my $needs = CPAN::Meta::Requirements->from_string_hash({ $name => $range || 0 });
  print "$wanted\n" if $found && $needs->accepts_module($name, $found->version($name) || 0);
}
`

/** Those of `modules`, as cpanm takes them, that are absent or too old. Without a perl, that is all. */
export async function missingModules(modules: readonly string[], cwd: string, env: Env): Promise<string[]> {
  const command = { program: 'perl', args: ['-', ...modules], input: SCRIPT, shell: false, cwd, env }
  const present = (await runCommand(command)).stdout.split(/\r?\n/)
  return modules.filter((each) => !present.includes(each))
}
