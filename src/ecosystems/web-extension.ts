import { readJson } from '../formats/json.ts'
import { ifVersioned, manifestOf, type Ecosystem } from './shared/manifest.ts'
import { NUMBERS_ONLY } from './shared/spellings.ts'

export default {
  language: 'web-extension',
  spelling: NUMBERS_ONLY,
  read(path, source) {
    // Much else is called manifest.json.
    if (!source.text(path).includes('"manifest_version"')) return undefined
    const json = source.parse(path, readJson)
    return ifVersioned(manifestOf(path, undefined, json.at('version'), json.at('version_name')))
  },
} satisfies Ecosystem
