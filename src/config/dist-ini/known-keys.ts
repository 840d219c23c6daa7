// The keys of Dist::Zilla's plugins. A key that nextcut's own plugin has is never looked up here.

const table = (rows: Record<string, string>): Record<string, readonly string[] | undefined> =>
  Object.fromEntries(Object.entries(rows).map(([plugin, keys]) => [plugin, keys.split(' ')]))

const RUN_QUIETLY = 'default_jobs quiet censor_commands notexist_fatal'
const RUN = 'eval perlpath run_if_release run_no_release'
const RUN_PLUGINS = ['BeforeBuild', 'AfterBuild', 'Test', 'BeforeRelease', 'Release', 'AfterRelease']
const forRun = (keys: string) => Object.fromEntries(RUN_PLUGINS.map((name) => [`Run::${name}`, keys]))

/** Besides nextcut's own, the keys that [@Git] hands to each member. */
export const SHARED_GIT_KEYS = table({
  'Git::Check': 'changelog build_warnings git_config repo_root',
  'Git::Commit': 'changelog time_zone',
  'Git::Tag': 'changelog branch time_zone',
  'Git::Push': 'remotes_must_exist',
})

/** Keys that are passed over in silence, as they would change nothing that nextcut does. */
export const IDLE_KEYS = table({
  ...forRun(RUN_QUIETLY),
  '@Git::VersionManager': 'Git::NextVersion.*',
  '@TestingMania': 'changelog enable has_version max_target_perl strict_version',
  BumpVersionAfterRelease: 'allow_decimal_underscore',
  FakeRelease: 'user',
  'Git::Check': 'changelog build_warnings',
  'Git::Commit': 'changelog',
  'Git::GatherDir': 'follow_symlinks',
  'Git::Push': 'remotes_must_exist',
  'Git::Tag': 'changelog',
  'GitHub::Meta': 'require_auth',
  MakeMaker: 'default_jobs make_path static_attribution',
  ModuleBuild: 'default_jobs',
  ModuleBuildTiny: 'default_jobs',
  ReversionOnRelease: 'prompt',
  RewriteVersion: 'fallback_version_provider first_version version_by_branch version_regexp',
  RunExtraTests: 'default_jobs',
  Signature: 'sign',
})

/** Keys that are refused, as they would change the archive or where it goes. `*` ends a prefix. */
export const WEIGHTY_KEYS = table({
  ...forRun(RUN),
  'GatherDir::Template': 'rename*',
  'Git::Check': 'git_config repo_root',
  'Git::Commit': 'git_config repo_root',
  'Git::NextVersion': 'repo_root',
  'Git::Push': 'git_config repo_root',
  'Git::Tag': 'git_config repo_root tag',
  'GitHub::Meta': 'meta_home metacpan p3rl',
  InstallGuide: 'template makemaker_manual_installation module_build_manual_installation',
  MinimumPerlFast: 'test_finder',
  ModuleBuildTiny: 'has_pl has_xs',
  NextRelease: 'update_filename user_stash',
  'Prereqs::FromCPANfile': 'cpanfile',
  ReadmeFromPod: 'pod_class',
  Repository: 'uri',
  UploadToCPAN: 'credentials_stash pause_cfg uploader',
})

export function isIn(keys: readonly string[] = [], key: string): boolean {
  return keys.some((known) => (known.endsWith('*') ? key.startsWith(known.slice(0, -1)) : key === known))
}
