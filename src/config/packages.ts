import type { Options } from '../api/options.ts'
import { amended, type Config } from './assemble.ts'
import { PACKAGE_KEYS, type PackageSection } from './package-section.ts'
import type { KeyValue } from './source.ts'
import { keyIn } from './values.ts'

/** What a package's section changes in the root's config. */
export function amendmentsIn({ entries }: PackageSection): KeyValue[] {
  return entries.filter(({ key }) => !keyIn(PACKAGE_KEYS, key))
}

/** The root's config, with what the package's own section changes. `given` are this run's options, which win. */
export async function configFor(config: Config, name: string, given: Options): Promise<Config> {
  const section = config.packages.find((each) => each.name === name)
  const amendments = section ? amendmentsIn(section) : []
  const changed = amendments.length > 0 ? await amended(config, amendments, given) : config
  const places = new Set(amendments.map(({ place }) => place))
  const own = changed.sections.filter(({ entries }) => entries.some(({ place }) => places.has(place)))
  // The root's own name and version are not its packages'.
  const version = amendments.some(({ key }) => key === 'version') ? changed.root.version : undefined
  return { ...changed, root: { ...changed.root, name, version }, own: own.map((each) => each.name) }
}
