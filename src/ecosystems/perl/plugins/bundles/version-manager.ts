import { defineBundle } from '../../../../api/plugin.ts'
import { flag } from '../source/files.ts'
import { member } from './members.ts'

const ITSELF = { 'Dist::Zilla::PluginBundle::Git::VersionManager': '0.007' }

export default defineBundle({
  name: '@Git::VersionManager',
  summary: "Releases the main module's version with a commit and a tag, and raises it afterwards. It does not push.",
  settings: {
    bump_only_matching_versions: flag('Leave alone the modules that have another version, or none'),
    changes_version_columns: { type: 'integer', default: 10, description: "The version's width in a heading" },
    commit_files_after_release: { type: 'list', default: [], description: 'Further files for the release commit' },
  },
  members({
    bump_only_matching_versions: isChoosy,
    changes_version_columns: width,
    commit_files_after_release: files,
  }) {
    const format = `%-${Math.max(1, width - 2)}v  %{yyyy-MM-dd HH:mm:ss'Z'}d%{ (TRIAL RELEASE)}T`
    return [
      {
        ...member('Prereqs', { '-phase': 'develop', '-relationship': 'recommends', ...ITSELF }),
        name: 'pluginbundle version',
      },
      isChoosy
        ? member('VersionFromModule')
        : { ...member('RewriteVersion', { add_missing: '1' }), name: 'RewriteVersion::Transitional' },
      { ...member('Git::Commit', { allow_dirty: ['Changes', ...files] }), name: 'release snapshot' },
      member('Git::Tag'),
      {
        ...member('BumpVersionAfterRelease', { message: 'increment $VERSION after %r release' }),
        name: isChoosy ? undefined : 'BumpVersionAfterRelease::Transitional',
      },
      member('NextRelease', { time_zone: 'UTC', format }),
    ]
  },
})
