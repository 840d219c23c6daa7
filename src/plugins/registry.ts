import type { Bundle, Plugin } from '../api/plugin.ts'
import { column } from '../ecosystems/table.ts'
import { BUILD_PLUGINS } from './build/registry.ts'
import auto from './bundles/auto.ts'
import git from './bundles/git.ts'
import nextRelease from './changelog/next-release.ts'
import check from './git/check.ts'
import commit from './git/commit.ts'
import push from './git/push.ts'
import tag from './git/tag.ts'
import { HOOK_PHASES } from './hooks/names.ts'
import confirmRelease from './publish/confirm-release.ts'
import githubRelease from './publish/github-release.ts'
import { RUN_PHASES } from './run/names.ts'
import stamp from './stamp/stamp.ts'
import nextVersion from './version/git-next-version.ts'

/** What runs with no config. */
const AT_HAND = [auto, git, confirmRelease, check, commit, nextVersion, push, tag, githubRelease, nextRelease, stamp]

/** Each is loaded only when a config uses it. */
const ON_DEMAND: Record<string, () => Promise<{ default: object }>> = {
  '@Filter': () => import('./bundles/filter.ts'),
  AutoVersion: () => import('./version/auto-version.ts'),
  Bootstrap: () => import('./bootstrap.ts'),
  BumpVersionAfterRelease: () => import('./stamp/bump-version-after-release.ts'),
  CheckChangesHasContent: () => import('./changelog/check-changes-has-content.ts'),
  Commits: () => import('./commits.ts'),
  FakeRelease: () => import('./publish/fake-release.ts'),
  'FileFinder::ByName': () => import('./finders/by-name.ts'),
  'FileFinder::Filter': () => import('./finders/filter.ts'),
  'Git::FloatingTags': () => import('./git/floating-tags.ts'),
  'Git::PushAlso': () => import('./git/push-also.ts'),
  'GitHub::Comment': () => import('./announce/github-comment.ts'),
  'GitHub::PullRequests': () => import('./pull-requests/pull-requests.ts'),
  Hook: async () => ({ default: (await import('./hooks/hook.ts')).prologue }),
  ...family(HOOK_PHASES, async (name, phase) => (await import('./hooks/hook.ts')).hookPlugin(name, phase)),
  ...family(RUN_PHASES, async (name) => (await import('./run/run.ts')).runPlugin(name)),
  ReadChangeFiles: () => import('./change-files/read-change-files.ts'),
  'ReleasePlease::Manifest': () => import('./stamp/release-please-manifest.ts'),
  Replace: () => import('./stamp/replace.ts'),
  Templates: () => import('./templates/templates.ts'),
  VersionFromFile: () => import('./stamp/version-from-file.ts'),
  VersionFromModule: () => import('./stamp/version-from-file.ts'),
  Webhook: () => import('./announce/webhook.ts'),
  ...BUILD_PLUGINS,
  ...column((row) => row.plugins),
}

/** The loaders of a table of plugins that are all made by one function. */
function family<Name extends string, Row>(rows: Record<Name, Row>, make: (name: Name, row: Row) => Promise<Plugin>) {
  const loader = (name: Name) => {
    let made: Promise<Plugin> | undefined
    return async () => ({ default: await (made ??= make(name, rows[name])) })
  }
  return Object.fromEntries((Object.keys(rows) as Name[]).map((name) => [name, loader(name)]))
}

export const BUILT_IN_NAMES = [...AT_HAND.map(({ name }) => name), ...Object.keys(ON_DEMAND)].sort()

/** The built-ins that the core adds to a config, or must tell from the others, by what they are to it. */
export const ROLES = {
  defaults: '@Auto',
  filter: '@Filter',
  git: '@Git',
  bootstrap: 'Bootstrap',
  workTreeCheck: 'Git::Check',
  changelog: 'NextRelease',
  stamper: 'Stamp',
  changeFiles: 'ReadChangeFiles',
  commits: 'Commits',
  pullRequests: 'GitHub::PullRequests',
  gatherer: 'Git::GatherDir',
  archiver: 'Archive',
  tester: 'TestRelease',
} as const

export async function loadBuiltIn(name: string): Promise<Plugin | Bundle | undefined> {
  return Object.hasOwn(ON_DEMAND, name)
    ? ((await ON_DEMAND[name]?.())?.default as Plugin | Bundle)
    : AT_HAND.find((each) => each.name === name)
}
