import { defineBundle } from '../../../../api/plugin.ts'
import { member, plain } from './members.ts'

export default defineBundle({
  name: '@TestingMania',
  summary: 'Adds the tests that the code compiles, passes Perl::Critic, and has sound POD and metadata.',
  settings: {
    disable: { type: 'list', default: [], description: 'Members to leave out, with commas between them' },
    critic_config: { type: 'string', description: "Perl::Critic's profile" },
  },
  members: ({ disable, critic_config }) =>
    [
      ...plain('Test::Compile', 'MetaTests', 'PodCoverageTests', 'PodSyntaxTests'),
      ...plain('MojibakeTests', 'Test::CPAN::Meta::JSON', 'Test::DistManifest', 'Test::Synopsis'),
      member('Test::Perl::Critic', { critic_config }),
    ].filter(
      ({ plugin }) =>
        !disable
          .join()
          .split(/\s*,\s*/)
          .includes(plugin),
    ),
})
