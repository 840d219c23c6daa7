import { matchFields } from '../formats/field.ts'
import { readJson } from '../formats/json.ts'
import { readRuby } from './ruby/manifest.ts'
import { ifVersioned, manifestOf, type Ecosystem } from './shared/manifest.ts'

export default {
  language: 'swift',
  read(path, source) {
    if (path.endsWith('.json')) {
      const json = source.parse(path, readJson)
      return ifVersioned(manifestOf(path, json.text('name'), json.at('version'), json.at('source', 'tag')))
    }
    const code = source.parse(path, readRuby)
    const values = (lead: string) => matchFields(path, code, new RegExp(`${lead} *["']([^"'\\s]+)["']`, 'dg'))
    const [version] = values(String.raw`(?:\.|^|\s)version *=`)
    const tags = version ? values(String.raw`(?::tag *=>|\btag:)`) : []
    return ifVersioned(manifestOf(path, values(String.raw`\.name *=`)[0]?.value, version, ...tags))
  },
} satisfies Ecosystem
