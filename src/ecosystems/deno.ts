import { readJson } from '../formats/json.ts'
import { ifVersioned, manifestOf, type Ecosystem } from './shared/manifest.ts'
import { SEMVER } from './shared/spellings.ts'

/** deno.json, jsr.json and lerna.json, which have no copies elsewhere. */
export default {
  language: 'javascript',
  spelling: SEMVER,
  read(path, source) {
    const json = source.parse(path, readJson)
    return ifVersioned(manifestOf(path, json.text('name'), json.at('version')))
  },
} satisfies Ecosystem
