import { closingOf, codeReader, lineComment, quoted } from '../formats/code.ts'
import { matchFields } from '../formats/field.ts'
import { ifVersioned, manifestOf, type Ecosystem } from './shared/manifest.ts'

const readMeson = codeReader(lineComment(/#/), quoted(/'''/, { spansLines: true }), quoted(/'/))

export default {
  language: 'meson',
  read(path, source) {
    const code = source.parse(path, readMeson)
    const start = /^[ \t]*project[ \t]*\(/m.exec(code)?.index
    if (start === undefined) return undefined
    const call = code.slice(start, closingOf(code, code.indexOf('(', start)))
    const [version] = matchFields(path, call, /\bversion\s*:\s*'([^'\s]+)'/dg, start)
    return ifVersioned(manifestOf(path, /\(\s*'([\w.-]+)'/.exec(call)?.[1], version))
  },
} satisfies Ecosystem
