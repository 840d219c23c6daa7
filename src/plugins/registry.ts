import type { Bundle, Plugin } from '../model/plugin.ts'
import { BUILD_PLUGINS } from './build/registry.ts'
import { HOOK_PHASES } from './hooks/names.ts'
import { PERL_PLUGINS } from './perl/registry.ts'
import { RUN_PHASES } from './run/names.ts'

/** Each is loaded only when a config uses it. */
const BUILT_IN: Record<string, () => Promise<{ default: Plugin | Bundle }>> = {
  '@Auto': () => import('./bundles/auto.ts'),
  '@Filter': () => import('./bundles/filter.ts'),
  '@Git': () => import('./bundles/git.ts'),
  AutoVersion: () => import('./version/auto-version.ts'),
  Bootstrap: () => import('./bootstrap.ts'),
  BumpVersionAfterRelease: () => import('./stamp/bump-version-after-release.ts'),
  CheckChangesHasContent: () => import('./changelog/check-changes-has-content.ts'),
  ConfirmRelease: () => import('./publish/confirm-release.ts'),
  FakeRelease: () => import('./publish/fake-release.ts'),
  'FileFinder::ByName': () => import('./finders/by-name.ts'),
  'FileFinder::Filter': () => import('./finders/filter.ts'),
  'Git::Check': () => import('./git/check.ts'),
  'Git::Commit': () => import('./git/commit.ts'),
  'Git::FloatingTags': () => import('./git/floating-tags.ts'),
  'Git::NextVersion': () => import('./version/git-next-version.ts'),
  'Git::Push': () => import('./git/push.ts'),
  'Git::Tag': () => import('./git/tag.ts'),
  'GitHub::Comment': () => import('./announce/github-comment.ts'),
  'GitHub::Release': () => import('./publish/github-release.ts'),
  Hook: async () => ({ default: (await import('./hooks/hook.ts')).prologue }),
  ...family(HOOK_PHASES, async (name) => (await import('./hooks/hook.ts')).hookPlugin(name)),
  NextRelease: () => import('./changelog/next-release.ts'),
  'NPM::Publish': () => import('./npm/publish.ts'),
  ...family(RUN_PHASES, async (name) => (await import('./run/run.ts')).runPlugin(name)),
  Stamp: () => import('./stamp/stamp.ts'),
  Templates: () => import('./templates/templates.ts'),
  VersionFromFile: () => import('./stamp/version-from-file.ts'),
  VersionFromModule: () => import('./stamp/version-from-file.ts'),
  Webhook: () => import('./announce/webhook.ts'),
  ...BUILD_PLUGINS,
  ...PERL_PLUGINS,
}

/** Plugins that one function makes from their names. */
function family<Name extends string>(names: Record<Name, unknown>, make: (name: Name) => Promise<Plugin>) {
  const loader = (name: Name) => {
    let made: Promise<Plugin> | undefined
    return async () => ({ default: await (made ??= make(name)) })
  }
  return Object.fromEntries((Object.keys(names) as Name[]).map((name) => [name, loader(name)]))
}

export const BUILT_IN_NAMES = Object.keys(BUILT_IN)

/** The plugin behind each value of the `publish` option. */
export const PUBLISH_TARGETS = { github: 'GitHub::Release', npm: 'NPM::Publish', cpan: 'UploadToCPAN' }

export async function loadBuiltIn(name: string): Promise<Plugin | Bundle | undefined> {
  return Object.hasOwn(BUILT_IN, name) ? (await BUILT_IN[name]?.())?.default : undefined
}
