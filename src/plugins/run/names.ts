import type { Phase } from '../../api/plugin.ts'

/** Each plugin's phase, and when that is. */
export const RUN_PHASES = {
  'Run::BeforeBuild': ['beforeBuild', 'once the files are stamped, and again when a release is resumed'],
  'Run::AfterBuild': ['afterBuild', 'after the build, and again when a release is resumed'],
  'Run::Test': ['test', 'that test the release, before it is committed'],
  'Run::BeforeRelease': ['beforeRelease', 'last before the release is committed'],
  'Run::Release': ['publish', 'that publish, after the push'],
  'Run::AfterRelease': ['afterRelease', 'once all is published'],
} as const satisfies Record<string, [Phase, string]>
