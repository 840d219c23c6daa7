import { readToml } from '../formats/toml.ts'
import { ifVersioned, manifestOf, type Ecosystem } from './shared/manifest.ts'
import { SEMVER } from './shared/spellings.ts'

export default {
  language: 'julia',
  spelling: SEMVER,
  developmentSuffix: '-DEV',
  read(path, source) {
    const toml = source.parse(path, readToml)
    return ifVersioned(manifestOf(path, toml.text('name'), toml.at('version')))
  },
} satisfies Ecosystem
