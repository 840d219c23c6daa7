import type { BuildContext } from '../../../../api/build.ts'
import { distributionFacts } from './facts.ts'
import { requiredFor, type Requirements } from './requirements.ts'
import { customKey, oldResources, type Resources } from './resources.ts'

// The data of META.json (version 2 of CPAN::Meta::Spec) and of META.yml (version 1.4).

const OPTIONAL_KEYS = ['description', 'keywords', 'no_index', 'optional_features', 'provides', 'resources']

interface Optional {
  description?: string
  resources?: Resources
  optional_features?: Record<string, { description: string; prereqs: Requirements }>
}

export async function metaOf(context: BuildContext) {
  const { name, version, prerelease, env } = context
  const { abstract, authors, license, requirements } = await distributionFacts(context)
  const { dynamic_config: isDynamic, ...said } = context.meta
  const optional: Optional = Object.fromEntries(
    Object.entries(said).map(([key, value]) => [OPTIONAL_KEYS.includes(key) ? key : customKey(key), value]),
  )
  const trial = env.RELEASE_STATUS === 'unstable' ? 'unstable' : 'testing'
  return {
    ...optional,
    abstract,
    author: authors,
    dynamic_config: isDynamic ? 1 : 0,
    // With no version of ours in it, a newer nextcut that resumes a release still builds the same bytes.
    generated_by: 'nextcut',
    license: license.names,
    'meta-spec': { url: 'http://search.cpan.org/perldoc?CPAN::Meta::Spec', version: 2 },
    name,
    prereqs: requirements,
    release_status: prerelease || version.includes('_') ? trial : 'stable',
    version,
    x_spdx_expression: license.spdx || undefined,
  }
}

export async function oldMetaOf(context: BuildContext): Promise<object> {
  const { prereqs, resources, optional_features: features, ...rest } = await metaOf(context)
  const oldFeatures = Object.entries(features ?? {}).map(
    ([id, feature]) => [id, { description: feature.description, ...atRuntime(feature.prereqs) }] as const,
  )
  return {
    ...rest,
    ...atRuntime(prereqs),
    build_requires: requiredFor(prereqs, 'test', 'build'),
    configure_requires: prereqs.configure?.requires,
    description: undefined,
    license: (await distributionFacts(context)).license.oldName,
    'meta-spec': { url: 'http://module-build.sourceforge.net/META-spec-v1.4.html', version: '1.4' },
    optional_features: features && Object.fromEntries(oldFeatures),
    release_status: undefined,
    resources: resources && oldResources(resources),
  }
}

function atRuntime({ runtime: { requires, recommends, conflicts } = {} }: Requirements) {
  return { requires, recommends, conflicts }
}

/** A map's entries that have a value, in the order of their keys. */
export function sortedEntries(map: object): [string, unknown][] {
  return Object.entries(map)
    .filter(([, value]) => value !== undefined)
    .sort(([a], [b]) => (a < b ? -1 : 1))
}
