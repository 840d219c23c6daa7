import { fail } from '../../../../common/problem.ts'
import type { BuildContext } from '../../../../api/build.ts'
import { definePlugin } from '../../../../api/plugin.ts'

const COMMANDS = {
  'Build.PL': ['perl Build.PL', 'perl Build', 'perl Build test', 'perl Build install'],
  'Makefile.PL': ['perl Makefile.PL', 'make', 'make test', 'make install'],
}

export default definePlugin({
  name: 'InstallGuide',
  summary: 'Adds INSTALL, which says how to install a Perl distribution.',
  settings: {},
  gather: () => ({ add: [{ path: 'INSTALL', make: guide }] }),
  meta: (context) => void commandsFor(context),
})

function commandsFor({ dist }: BuildContext): string[] {
  const [, commands] = Object.entries(COMMANDS).find(([file]) => dist.about(file)) ?? []
  const help = 'Add [MakeMaker] or [ModuleBuild].'
  return commands ?? fail('missing-file', '[InstallGuide] needs a Makefile.PL or a Build.PL to describe.', help)
}

async function guide(context: BuildContext): Promise<string> {
  const [main = context.name.replaceAll('-', '/')] = await context.find([':MainModule'])
  const module = main.replace(/^lib\/|\.(pm|pod)$/g, '').replaceAll('/', '::')
  return `Installing ${context.name}

A CPAN client fetches it with all that it needs. Use either of these:

    cpanm ${module}
    cpan ${module}

To install this copy by hand, run these in its folder:

    ${commandsFor(context).join('\n    ')}

The first command names the modules that are missing; install those before you
go on. If it cannot start, install the "configure" prerequisites that the META
file lists. Where you may not write to perl's own folders, local::lib sets up a
library in your home folder.

Then read the manual:

    perldoc ${module}
`
}
