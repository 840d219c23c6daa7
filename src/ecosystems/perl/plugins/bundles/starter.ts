import { fail } from '../../../../common/problem.ts'
import { defineBundle, type BundledSection } from '../../../../api/plugin.ts'
import type { Schema, Values } from '../../../../api/settings.ts'
import { member, NOT_INDEXED, plain, when } from './members.ts'

const LATEST = 6
const HEADING = '%-9v %{yyyy-MM-dd HH:mm:ss VVV}d%{ (TRIAL RELEASE)}T'

const settingsFrom = (revision: number) =>
  ({
    revision: { type: 'integer', default: revision, description: `Which list of members, up to ${LATEST}` },
    installer: { type: 'string', description: 'The plugin in place of MakeMaker; from revision 2' },
    managed_versions: {
      type: 'boolean',
      default: false,
      description: 'Take the version from the main module, and raise it after each release; from revision 3',
    },
    regenerate: { type: 'list', default: [], description: 'Built files to copy back at a release; from revision 3' },
  }) as const satisfies Schema

type Settings = Values<ReturnType<typeof settingsFrom>>

export const starter = defineBundle({
  name: '@Starter',
  summary: "Builds a Perl distribution by today's conventions, tests it and uploads it to CPAN.",
  settings: settingsFrom(1),
  members: (settings) => membersOf(settings, false),
})

export const starterGit = defineBundle({
  name: '@Starter::Git',
  summary: '@Starter for the files that git tracks, with a commit, a tag and a push.',
  settings: settingsFrom(3),
  members: (settings) => membersOf(settings, true),
})

function membersOf(settings: Settings, usesGit: boolean): BundledSection[] {
  const { revision, installer = 'MakeMaker', managed_versions: isManaged, regenerate } = settings
  const least = usesGit || isManaged || regenerate.length > 0 ? 3 : settings.installer ? 2 : 1
  if (revision < least || revision > LATEST)
    fail('config-bad-value', `These settings have no revision ${revision}.`, `Set revision to ${least} to ${LATEST}.`)
  return [
    member(usesGit ? 'Git::GatherDir' : 'GatherDir', { exclude_filename: regenerate }),
    ...plain('MetaYAML', 'MetaJSON', 'License', revision === 1 ? 'ReadmeAnyFromPod' : 'Pod2Readme'),
    ...plain('PodSyntaxTests', 'Test::ReportPrereqs'),
    member('Test::Compile', { xt_mode: '1' }),
    ...plain(installer, 'Manifest', 'PruneCruft'),
    ...when(revision >= 5, member('PruneFiles', { filename: 'README.pod' })),
    ...plain('ManifestSkip', 'RunExtraTests'),
    ...releaseSteps(settings, usesGit),
    ...plain('TestRelease', 'ConfirmRelease', 'UploadToCPAN'),
    ...when(revision >= 6, ...plain('MetaMergeFile', 'PrereqsFile')),
    member('MetaNoIndex', { directory: NOT_INDEXED }),
    member('MetaProvides::Package', revision === 1 || isManaged ? {} : { inherit_version: '0' }),
    member('ShareDir'),
    member('ExecDir', installer.startsWith('ModuleBuildTiny') ? { dir: 'script' } : {}),
  ]
}

function releaseSteps({ managed_versions: isManaged, regenerate }: Settings, usesGit: boolean): BundledSection[] {
  const allow_dirty = ['dist.ini', 'Changes']
  const commit = member('Git::Commit', { allow_dirty: [...allow_dirty, ...regenerate], commit_msg: '%v%n%n%c' })
  const tag = member('Git::Tag', { tag_format: '%v', tag_message: '%v' })
  return [
    ...when(usesGit, member('Git::Check', { allow_dirty })),
    ...when(isManaged, member('RewriteVersion'), member('NextRelease', { format: HEADING })),
    ...when(regenerate.length > 0, member('CopyFilesFromRelease', { filename: regenerate })),
    ...when(usesGit, { ...commit, name: 'Release_Commit' }, tag),
    ...when(isManaged, member('BumpVersionAfterRelease', { message: 'Bump version' })),
    ...when(usesGit, member('Git::Push')),
  ]
}
