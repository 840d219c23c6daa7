import { matchFields } from '../formats/field.ts'
import { codeReader, lineComment, quoted, untilMatch } from '../formats/code.ts'
import { ifVersioned, manifestOf, type Ecosystem } from './shared/manifest.ts'
import { NUMBERS_ONLY } from './shared/spellings.ts'

const readCmake = codeReader(
  untilMatch(/#?\[=*\[/, (opening) => `\\]${opening.replace(/[^=]/g, '')}\\]`),
  lineComment(/#/),
  quoted(/"/, { spansLines: true }),
)

export default {
  language: 'cmake',
  spelling: NUMBERS_ONLY,
  read(path, source) {
    const code = source.parse(path, readCmake)
    const call = /^[ \t]*project[ \t]*\(\s*"?([^\s")]*)[^)]*/im.exec(code)
    if (!call) return undefined
    const [own] = matchFields(path, call[0], /\sVERSION\s+"?([^\s"]+)/dg, call.index)
    const variable = /^\$\{(\w+)\}$/.exec(own?.value ?? '')?.[1]
    const set = variable
      ? matchFields(path, code, new RegExp(`\\b(?:set|SET) *\\(\\s*${variable}\\s+"?([\\d.]+)"?\\s*\\)`, 'dg'))
      : []
    return ifVersioned(manifestOf(path, call[1]?.includes('$') ? undefined : call[1], own, set[0]))
  },
} satisfies Ecosystem
