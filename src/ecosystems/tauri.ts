import { readJson } from '../formats/json.ts'
import { ifVersioned, manifestOf, type Ecosystem } from './shared/manifest.ts'
import { SEMVER } from './shared/spellings.ts'

export default {
  language: 'tauri',
  spelling: SEMVER,
  read(path, source) {
    const json = source.parse(path, readJson)
    // Tauri 1 keeps it under `package`.
    return ifVersioned(manifestOf(path, undefined, json.at('version'), json.at('package', 'version')))
  },
} satisfies Ecosystem
