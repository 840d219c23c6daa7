import { PHASES } from '../../api/names.ts'
import type { Phase } from '../../api/plugin.ts'

/** Each hook's phase: Hook::BeforeBuild is for beforeBuild, and so on. Those written out are Dist::Zilla's names. */
export const HOOK_PHASES: Record<string, Phase> = {
  ...Object.fromEntries(PHASES.map((phase) => [`Hook::${phase.charAt(0).toUpperCase()}${phase.slice(1)}`, phase])),
  'Hook::Init': 'describe',
  'Hook::NameProvider': 'describe',
  'Hook::VersionProvider': 'version',
  'Hook::FileGatherer': 'gather',
  'Hook::FilePruner': 'prune',
  'Hook::FileMunger': 'munge',
  'Hook::TestRunner': 'test',
  'Hook::Release': 'publish',
  'Hook::Releaser': 'publish',
}
