import { defineBundle } from '../../../../api/plugin.ts'
import { member, NOT_INDEXED, plain } from './members.ts'

export default defineBundle({
  name: '@Milla',
  summary:
    'Builds a Perl distribution from its main module and cpanfile, raises its version at each release, and keeps it installable from git.',
  settings: {
    installer: { type: 'string', default: 'ModuleBuildTiny', description: 'Or MakeMaker, or ModuleBuild' },
  },
  members({ installer }) {
    const copied = ['META.json', 'LICENSE', installer.includes('MakeMaker') ? 'Makefile.PL' : 'Build.PL']
    const allow_dirty = ['dist.ini', 'Changes', 'README.md', ...copied]
    const modules = String.raw`\.pm$`
    return [
      member('NameFromDirectory'),
      member('Git::GatherDir', { exclude_filename: [...copied, 'README.md'] }),
      member('VersionFromModule'),
      member('LicenseFromModule', { override_author: '1' }),
      member('ReversionOnRelease'),
      member('NextRelease', { format: '%v  %{yyyy-MM-dd HH:mm:ss VVV}d' }),
      member('Git::Check', { allow_dirty }),
      member('GithubMeta', { issues: '1' }),
      member('ReadmeAnyFromPod', { type: 'markdown', filename: 'README.md', location: 'root' }),
      member('MetaNoIndex', { directory: NOT_INDEXED }),
      ...plain('Prereqs::FromCPANfile', installer, 'MetaJSON'),
      member('StaticInstall', { mode: 'auto' }),
      member('Git::Contributors'),
      member('Prereqs', { '-phase': 'develop', 'Dist::Milla': 'v1.0.22' }),
      ...plain('PodSyntaxTests', 'MetaYAML', 'License'),
      { plugin: 'ReadmeAnyFromPod', name: 'ReadmeTextInBuild' },
      member('ExtraTests'),
      member('ExecDir', { dir: 'script' }),
      ...plain('ShareDir', 'Manifest', 'ManifestSkip'),
      member('CopyFilesFromBuild', { copy: copied }),
      ...plain('CheckChangesHasContent', 'TestRelease', 'ConfirmRelease', 'UploadToCPAN'),
      member('CopyFilesFromRelease', { match: modules }),
      member('Git::Commit', { commit_msg: '%v', allow_dirty, allow_dirty_match: modules }),
      member('Git::Tag', { tag_format: '%v', tag_message: '%v' }),
      member('Git::Push'),
    ]
  },
})
