import { codeReader, lineComment, quoted } from '../formats/code.ts'
import { matchFields } from '../formats/field.ts'
import { ifVersioned, manifestOf, type Ecosystem } from './shared/manifest.ts'

const readClojure = codeReader(lineComment(/(?<!\\);/), quoted(/(?<!\\)"/, { spansLines: true }))

/** Leiningen's project.clj, and the build.clj of tools.build. */
export default {
  language: 'jvm',
  developmentSuffix: '-SNAPSHOT',
  read(path, source) {
    const code = source.parse(path, readClojure)
    const name = /\((?:defproject\s+|def\s+lib\s+')(?:[\w.-]+\/)?([\w.-]+)/.exec(code)?.[1]
    const [version] = matchFields(path, code, /\((?:defproject\s+\S+|def\s+version)\s+"([^"\s]+)"/dg)
    return ifVersioned(manifestOf(path, name, version))
  },
} satisfies Ecosystem
