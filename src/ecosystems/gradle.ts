import { fieldAt, matchFields, type Field } from '../formats/field.ts'
import { codeReader, lineComment, quoted, untilMatch } from '../formats/code.ts'
import { versionNames, withVersionCode } from './android.ts'
import { ifVersioned, manifestOf, type Ecosystem } from './shared/manifest.ts'

const readScript = codeReader(
  lineComment(/\/\//),
  untilMatch(/\/\*/, /\*\//),
  quoted(/"""|'''/, { spansLines: true }),
  quoted(/["']/),
)

const readProperties = codeReader(lineComment(/^[ \t]*[#!]/))

const PROPERTIES = ['version', 'VERSION_NAME', 'projectVersion', 'pluginVersion', 'mod_version']
const BLOCK_OR_VERSION =
  /\b((?:all|sub)projects)\s*\{|[{}]|^[ \t]*(?:project\.)?version *(?:[=(] *)?["']([^"'\s]+)["']/gm

export default {
  language: 'jvm',
  developmentSuffix: '-SNAPSHOT',
  read(path, source) {
    const scriptOf = (file: string) => source.parse(source.beside(path, file), readScript)
    const settings = ['settings.gradle', 'settings.gradle.kts'].map(scriptOf)
    const name = /\brootProject\.name *= *["']([^"'\s]+)["']/.exec(settings.join('\n'))?.[1]
    const isScript = !path.endsWith('.properties')
    const code = source.parse(path, isScript ? readScript : readProperties)
    const fields = isScript ? assignments(path, code) : properties(path, code)
    return withVersionCode(ifVersioned(manifestOf(path, name, ...fields, ...versionNames(path, code))), code)
  },
} satisfies Ecosystem

function properties(path: string, text: string): Field[] {
  const named = (key: string) => matchFields(path, text, new RegExp(`^[ \\t]*${key}[ \\t]*[=:][ \\t]*(\\S+)`, 'dgm'))
  return PROPERTIES.map(named).find((fields) => fields.length > 0) ?? []
}

/** Inside other blocks, `version` is a plugin's or a dependency's. */
function assignments(path: string, code: string): Field[] {
  const fields: Field[] = []
  let foreign = 0
  for (const { 0: token, 1: projects, 2: value, index } of code.matchAll(BLOCK_OR_VERSION)) {
    if (token === '}') foreign = Math.max(0, foreign - 1)
    else if (value === undefined) foreign += projects && foreign === 0 ? 0 : 1
    else if (foreign === 0) fields.push(fieldAt(path, index + token.length - 1 - value.length, value))
  }
  return fields
}
