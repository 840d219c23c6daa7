import { codeReader, lineComment, quoted } from '../formats/code.ts'
import { matchFields } from '../formats/field.ts'
import { ifVersioned, manifestOf, type Ecosystem } from './shared/manifest.ts'
import { SEMVER } from './shared/spellings.ts'

const readZon = codeReader(lineComment(/\/\/|\\\\/), quoted(/"/))

export default {
  language: 'zig',
  spelling: SEMVER,
  read(path, source) {
    const code = source.parse(path, readZon)
    const name = /\.name\s*=\s*\.?@?"?([\w-]+)/.exec(code)?.[1]
    return ifVersioned(manifestOf(path, name, matchFields(path, code, /\.version\s*=\s*"([^"\s]+)"/dg)[0]))
  },
} satisfies Ecosystem
