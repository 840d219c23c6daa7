import type { KeyValue } from '../source.ts'
import type { Flat } from './bundles.ts'
import { withVariables } from './commands.ts'
import { valueOf, withDefaults, type Reading } from './reading.ts'

const HEADING = '%-9v %{yyyy-MM-dd HH:mm:ssZZZZZ VVVV}d%{ (TRIAL RELEASE)}T'

/** Writes out Dist::Zilla's defaults, and respells the values that mean something else there. */
export function withDzilDefaults(section: Flat, root: readonly KeyValue[], reading: Reading): Flat {
  const { plugin, entries } = section
  const allow_dirty = ['dist.ini', valueOf(entries, 'changelog') ?? 'Changes']
  switch (plugin) {
    case 'AutoVersion':
      return { ...section, plugin: 'AutoVersion::Template' }
    case 'CheckChangesHasContent':
      return withDefaults(section, { changelog: 'Changes' })
    case 'GatherDir::Template':
    case 'GenerateFile':
      return withDefaults(section, { syntax: 'dist-zilla' })
    case 'Git::Check':
      return withDefaults(section, { allow_dirty })
    case 'Git::Commit':
      return withDefaults(
        respelled(section, 'add_files_in', (folder) => folder.replace(/^\/+/, './')),
        { allow_dirty, commit_msg: 'v%V%n%n%c' },
      )
    case 'Git::NextVersion':
      // One that is implied has no line, and knows past tags by the format of the new one.
      return section.place.file
        ? withDefaults(section, { version_regexp: '^v(.+)$', version_by_branch: 'false' })
        : section
    case 'Git::Push':
      return withDefaults(section, { push_to: 'origin' })
    case 'Git::Tag':
      return withDefaults(
        // A trial's tag is the plain one, and its record says that it is a trial.
        respelled(section, 'tag_format', (format) => format.replace(/%(\{[^{}]*\})?t/g, '')),
        { tag_format: 'v%V', tag_message: 'v%V' },
      )
    case 'MetaResources': {
      const isOverridden = ({ key }: KeyValue) =>
        (key === 'repository' && valueOf(entries, 'repository.url') !== undefined) ||
        (key === 'bugtracker' && valueOf(entries, 'bugtracker.web') !== undefined)
      return { ...section, entries: entries.filter((entry) => !isOverridden(entry)) }
    }
    case 'NextRelease': {
      const filename = valueOf(entries, 'filename') ?? 'Changes'
      const isUsual = ({ key, value }: KeyValue) =>
        (key === 'update_filename' && value === filename) || (key === 'user_stash' && value === '%User')
      return withDefaults(
        { ...section, entries: entries.filter((entry) => !isUsual(entry)) },
        { filename, format: HEADING, time_zone: 'local', notes: 'marker', syntax: 'dist-zilla' },
      )
    }
    case 'VersionFromModule':
      return withDefaults(section, { file: valueOf(root, 'main_module') })
    default:
      return plugin.startsWith('Run::') ? withVariables(section, reading) : section
  }
}

function respelled(section: Flat, key: string, respell: (value: string) => string): Flat {
  const entries = section.entries.map((entry) =>
    entry.key === key ? { ...entry, value: respell(entry.value) } : entry,
  )
  return { ...section, entries }
}
