import { readYaml } from '../formats/yaml.ts'
import { ifVersioned, manifestOf, type Ecosystem } from './shared/manifest.ts'
import { SEMVER } from './shared/spellings.ts'

export default {
  language: 'ansible',
  spelling: SEMVER,
  read(path, source) {
    // A playbook or a workflow may have this name too.
    if (!/^\W?namespace\W? *:/m.test(source.text(path))) return undefined
    const yaml = source.parse(path, readYaml)
    return ifVersioned(manifestOf(path, yaml.text('name'), yaml.at('version')))
  },
} satisfies Ecosystem
