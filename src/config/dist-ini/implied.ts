import { error } from '../../common/problem.ts'
import { listed } from '../../common/words.ts'
import type { KeyValue } from '../source.ts'
import type { Flat } from './bundles.ts'
import { implied, isTrue, valueOf, type Reading } from './reading.ts'

interface Found {
  root: readonly KeyValue[]
  removed: ReadonlySet<string>
  /** Some sections could not be read, and may hold the version's source. */
  isPartial?: boolean
}

const VERSION_PROVIDERS = ['AutoVersion', 'Git::NextVersion', 'RewriteVersion', 'VersionFromFile', 'VersionFromModule']

/** Adds what a dist.ini does not have to name. */
export function withImpliedSections(written: readonly Flat[], found: Found, reading: Reading): Flat[] {
  const lacksVersion = found.isPartial && !valueOf(found.root, 'version') && providersIn(written).length === 0
  const sections = lacksVersion ? [...written, implied('Git::NextVersion')] : written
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
