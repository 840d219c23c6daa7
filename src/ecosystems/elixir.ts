import { matchFields } from '../formats/field.ts'
import { codeReader, delimited, lineComment, quoted } from '../formats/code.ts'
import { manifestOf, type Ecosystem } from './shared/manifest.ts'
import { SEMVER } from './shared/spellings.ts'

const readElixir = codeReader(
  lineComment(/#/),
  quoted(/"""|'''/, { spansLines: true }),
  delimited(/~[a-zA-Z][({[</|]/),
  quoted(/["']/, { spansLines: true }),
)

export default {
  language: 'elixir',
  spelling: SEMVER,
  read(path, source) {
    const code = source.parse(path, readElixir)
    // Only the project's own list counts: releases and tools have versions too.
    const start = Math.max(0, code.search(/\bdef project\b/))
    const [own] = matchFields(path, code.slice(start), /\bversion:\s*"?([^\s",\]]+)/dg, start)
    const attribute = /^@\w+$/.exec(own?.value ?? '')?.[0] ?? '@version'
    const [defined] = matchFields(path, code, new RegExp(`${attribute} +"([^"\\s]+)"`, 'dg'))
    return manifestOf(path, /\bapp: *:(\w+)/.exec(code)?.[1], own, defined)
  },
} satisfies Ecosystem
