import { readYaml } from '../formats/yaml.ts'
import { manifestOf, type Ecosystem } from './shared/manifest.ts'
import { SEMVER } from './shared/spellings.ts'

export default {
  language: 'helm',
  spelling: SEMVER,
  read(path, source) {
    const yaml = source.parse(path, readYaml)
    return manifestOf(path, yaml.text('name'), yaml.at('version'))
  },
} satisfies Ecosystem
