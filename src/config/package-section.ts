import { error, type Place, type Problem } from '../common/problem.ts'
import type { Schema, Values } from '../api/settings.ts'
import type { KeyValue, SourceSection } from './source.ts'
import { keyIn, readValues } from './values.ts'

/** Its other keys are those of the root section, `Member.key` and `-remove`. */
export const PACKAGE_KEYS = {
  path: { type: 'string', description: "The package's folder, where no workspace lists it under this name" },
  skip: { type: 'boolean', default: false, description: 'Never release it' },
} as const satisfies Schema

export interface PackageSection extends Values<typeof PACKAGE_KEYS> {
  name: string
  entries: KeyValue[]
  place: Place
}

export function isPackage({ plugin }: Pick<SourceSection, 'plugin'>): boolean {
  return plugin === 'Package'
}

export function readPackages(sections: readonly SourceSection[], problems: Problem[]): PackageSection[] {
  const packages: PackageSection[] = []
  for (const { name, entries, place } of sections.filter(isPackage)) {
    if (name === undefined)
      problems.push(error('config-syntax', 'A package needs a name.', 'Write [Package / name].', place))
    else if (packages.some((other) => other.name === name)) {
      problems.push(error('config-conflict', `There are two sections for the package ${name}.`, 'Join them.', place))
    } else {
      const own = entries.filter(({ key }) => keyIn(PACKAGE_KEYS, key))
      const values = readValues(PACKAGE_KEYS, own, { label: `[Package / ${name}]`, place }, problems)
      packages.push({ ...(values as Values<typeof PACKAGE_KEYS>), name, entries, place })
    }
  }
  return packages
}
