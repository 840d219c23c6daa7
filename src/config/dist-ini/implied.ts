import { error, notice } from '../../common/problem.ts'
import { listed } from '../../common/words.ts'
import { hasToken } from '../../changelog/token.ts'
import type { KeyValue } from '../source.ts'
import type { Flat } from './bundles.ts'
import { implied, isTrue, valueOf, type Reading } from './reading.ts'

interface Found {
  root: readonly KeyValue[]
  removed: ReadonlySet<string>
  /** The sections that only dzil knows. */
  unknown: readonly Flat[]
}

const VERSION_PROVIDERS = ['AutoVersion', 'Git::NextVersion', 'RewriteVersion', 'VersionFromFile', 'VersionFromModule']

/** Adds what a dist.ini does not have to name. */
export function withImpliedSections(written: readonly Flat[], found: Found, reading: Reading): Flat[] {
  const sections = [...written, ...assumed(written, found, reading)]
  const has = (plugin: string) => sections.some((section) => section.plugin === plugin)
  checkVersionSources(written, found.root, reading)
  const check = {
    changelog: valueOf(sections.find(({ plugin }) => plugin === 'NextRelease')?.entries ?? [], 'filename'),
    // With no commit to take a change in, the tag would not hold what was released.
    allow_dirty: has('Git::Tag') && !has('Git::Commit') ? '' : undefined,
    allow_dirty_match: found.removed.has('Git::Check') ? '^' : undefined,
  }
  const lacksGitHubRelease = has('Git::Tag') && has('Git::Push') && !has('GitHub::Release')
  return [
    ...(has('PerlDistribution') ? [] : [implied('PerlDistribution')]),
    ...(has('Git::Check') ? [] : [implied('Git::Check', check)]),
    ...sections,
    ...(lacksGitHubRelease ? [implied('GitHub::Release', { optional: 'true' })] : []),
  ]
}

function providersIn(sections: readonly Flat[]): Flat[] {
  return sections.filter(
    ({ plugin, entries }) => VERSION_PROVIDERS.includes(plugin) && !isTrue(valueOf(entries, 'skip_version_provider')),
  )
}

function checkVersionSources(sections: readonly Flat[], root: readonly KeyValue[], { problems }: Reading): void {
  const providers = providersIn(sections)
  const sources = [...(valueOf(root, 'version') ? ['the root key version'] : []), ...providers.map(labelOf)]
  if (sources.length < 2) return
  const message = `The version has more than one source: ${listed(sources)}.`
  problems.push(error('config-conflict', message, 'Keep one of them.', providers.at(-1)?.place))
}

const labelOf = ({ plugin }: Flat) => `[${plugin}]`

/** A bundle that only dzil can open most often holds the release's steps too. An upload is never assumed. */
function assumed(sections: readonly Flat[], { root, unknown }: Found, { files, problems }: Reading): Flat[] {
  if (unknown.length === 0) return []
  const has = (pattern: RegExp) => sections.some(({ plugin }) => pattern.test(plugin))
  const hasBundle = unknown.some(({ plugin }) => plugin.startsWith('@'))
  const plugins = [
    ...(valueOf(root, 'version') || providersIn(sections).length > 0 ? [] : ['Git::NextVersion']),
    ...(hasBundle && !has(/^NextRelease$/) && hasToken(files.read('Changes') ?? '') ? ['NextRelease'] : []),
    ...(hasBundle && !has(/^Git::(Commit|Tag|Push)$/) ? ['Git::Commit', 'Git::Tag', 'Git::Push'] : []),
  ]
  const added = plugins.map((plugin): Flat => ({ ...implied(plugin), isAssumed: true }))
  const instead = added.length > 0 ? ` In their place, nextcut runs ${listed(added.map(labelOf))}.` : ''
  const uploads = has(/^UploadToCPAN$/) || valueOf(root, 'publish') !== undefined
  const message = `dzil builds with ${listed(unknown.map(labelOf))}, and takes none of their release steps.${instead}`
  const help = hasBundle && !uploads ? 'To upload as well, set publish to cpan.' : undefined
  problems.push(notice('left-to-dzil', message, help, unknown[0]?.place))
  return added
}
