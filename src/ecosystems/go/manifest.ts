import { error, warning } from '../../common/problem.ts'
import { lineAt } from '../../common/words.ts'
import { matchFields, type Field } from '../../formats/field.ts'
import type { Ecosystem } from '../shared/manifest.ts'
import type { Source } from '../../formats/source.ts'

const MAJOR = /[/.]v(\d+)$/

/** Go keeps its versions in tags alone, but a module's path must name its major version. */
export default {
  language: 'go',
  read(path, source) {
    const module = moduleIn(path, source)?.value
    return module === undefined ? undefined : { path, name: module.replace(MAJOR, '').split('/').at(-1), fields: [] }
  },
  check({ path }, { version, tag, previous }, source) {
    const module = moduleIn(path, source)
    // Go sees no version in any other tag.
    if (!module || !tag.endsWith(`v${version}`)) return []
    const [major, named] = [majorOf(version), majorOf(MAJOR.exec(module.value)?.[1])]
    if (major === named || source.has(source.beside(path, `v${major}/go.mod`))) return []

    const joint = module.value.startsWith('gopkg.in/') ? '.' : '/'
    const wanted = module.value.replace(MAJOR, '') + (major > 1 ? `${joint}v${major}` : '')
    const message = `Go cannot fetch ${tag}, as the module's path is ${module.value} and not ${wanted}.`
    const help = `Change the path in ${path} and in the imports, or release a version that matches it.`
    // A program that nobody imports may have crossed this line long ago.
    const report = majorOf(previous) > named ? warning : error
    return [report('go-module-path', message, help, { file: path, line: lineAt(source.text(path), module.start) })]
  },
} satisfies Ecosystem

export function moduleIn(path: string, source: Source): Field | undefined {
  return matchFields(path, source.text(path), /^[ \t]*module[ \t]+"?([^\s"]+)/dgm)[0]
}

/** From 2 on, each major version is a module with a path of its own. */
export function majorOf(version = '1'): number {
  return Math.max(1, Number.parseInt(version))
}
