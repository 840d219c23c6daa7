import { readJson } from '../formats/json.ts'
import { manifestOf, type Ecosystem } from './shared/manifest.ts'
import { partsOf } from './shared/spellings.ts'

const SUFFIX = /^(?:[._-]?(?:alpha|a|beta|b|rc|patch|pl|p)(?:[.-]?\d{1,15})?)?(?:[.-]?dev)?$/i

export default {
  language: 'php',
  spelling: {
    of: (version) => (SUFFIX.test(partsOf(version).suffix) ? version : undefined),
    help: 'Composer has only the channels alpha, beta and rc. Use one of them.',
  },
  read(path, source) {
    const json = source.parse(path, readJson)
    return manifestOf(path, json.text('name')?.split('/').at(-1), json.at('version'))
  },
} satisfies Ecosystem
