import type { Field } from '../formats/field.ts'
import { readYaml } from '../formats/yaml.ts'
import { manifestOf, type Ecosystem } from './shared/manifest.ts'
import { SEMVER } from './shared/spellings.ts'

export default {
  language: 'dart',
  spelling: SEMVER,
  read(path, source) {
    const yaml = source.parse(path, readYaml)
    const version = yaml.at('version')
    return manifestOf(path, yaml.text('name'), version && withRisingBuild(version))
  },
} satisfies Ecosystem

/** App stores refuse a build number that they have seen. */
function withRisingBuild(field: Field): Field {
  const [old, build = ''] = field.value.split('+')
  if (!/^\d{1,30}$/.test(build)) return field
  return {
    ...field,
    write({ version }) {
      if (version.includes('+')) return version
      // A version that is there already came with its build number.
      return version === old ? field.value : `${version}+${String(BigInt(build) + 1n).padStart(build.length, '0')}`
    },
  }
}
